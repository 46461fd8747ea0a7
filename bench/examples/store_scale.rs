//! Runs the benchmark's part `store-scale` without building the generated peers. `$DATABASE` must name a local server.

#[tokio::main(flavor = "current_thread")]
async fn main() -> anyhow::Result<()> {
    ngmlc_bench::measure_store_scale().await
}
