//! Runs the benchmark's part `gmlc` without building the generated peers.

#[global_allocator]
static ALLOCATOR: ngmlc_bench::Counting<std::alloc::System> = ngmlc_bench::Counting(std::alloc::System);

fn main() -> anyhow::Result<()> {
    ngmlc_bench::measure_gmlc()
}
