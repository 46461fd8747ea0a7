//! Runs the benchmark's parts `store` and `store-scale` without building the generated peers. `$DATABASE` must name a local
//! server.

fn main() -> anyhow::Result<()> {
    ngmlc_bench::measure_store()
}
