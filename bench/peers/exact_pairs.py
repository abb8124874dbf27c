"""Sum the weight of each unordered pair exactly in DuckDB, from file to file: exact_pairs.py INPUT OUTPUT"""
import sys

import duckdb

input_path, output_path = sys.argv[1:]
duckdb.read_csv(input_path, sep="\t", names=["u", "v", "weight"]).create_view("events")
pairs = duckdb.sql("SELECT least(u, v), greatest(u, v), sum(weight) FROM events WHERE u <> v GROUP BY ALL")
pairs.write_csv(output_path, sep="\t")
