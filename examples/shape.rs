//! Prints one of the benchmark's point sets as CSV: `cargo run --example shape -- road 2000`.
//! Without arguments it lists the shapes.

use testing::shapes;

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [shape, n] => print!("{}", shapes::to_csv(&shapes::points(shape, n.parse().expect("a number of points"), 1))),
        _ => println!("{}", shapes::SHAPES.join("\n")),
    }
}
