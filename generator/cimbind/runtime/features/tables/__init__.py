"""Objects as tables: Arrow, Parquet, CSV and Excel."""
