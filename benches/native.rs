//! The crate without wasm, at two sizes.
#![allow(missing_docs, reason = "criterion's macros make undocumented items")]

use colored_bins::{Capacity, Items, Run, pack};
use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};

/// `share` percent W. The rest is B, Y and G in long runs, the worst order for Zero-Weight.
fn letters(size: usize, share: usize) -> String {
    let others = size * (100 - share) / 300;
    "W".repeat(size - 3 * others) + &["B", "Y", "G"].map(|letter| letter.repeat(others)).concat()
}

fn branches(criterion: &mut Criterion) {
    for (name, share, capacity) in [
        ("zero-weight", 30, "none"),
        ("split", 30, "4"),
        ("condense", 63, "4"),
        ("odd then split", 55, "5"),
        ("odd with spares", 63, "5"),
    ] {
        let capacity: Capacity = capacity.parse().unwrap();
        let mut group = criterion.benchmark_group(name);
        for size in [100_000, 1_000_000] {
            let text = letters(size, share);
            let parse = || text.parse::<Items>().unwrap();
            group.sample_size(20).throughput(Throughput::Elements(size as u64));
            group.bench_function(BenchmarkId::new("parse and pack", size), |bencher| {
                bencher.iter(|| pack(&parse(), capacity));
            });
            group.bench_function(BenchmarkId::new("parse and record", size), |bencher| {
                bencher.iter(|| Run::record(parse(), capacity));
            });
        }
    }
}

criterion_group!(benches, branches);
criterion_main!(benches);
