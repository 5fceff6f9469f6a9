//! goldenpath
#![allow(dead_code, unused_imports)]
mod algorithms;
mod error;
mod formats;
mod graph;
mod instance;
mod progress;
mod random;
mod relaxation;
mod tolerance;
use progress::*;
use std::time::Instant;
struct T(Instant, Option<Stage>, usize);
impl Observer for T {
    fn progress(&mut self, p: Progress) {
        if Some(p.stage) != self.1 {
            if let Some(s) = self.1 {
                eprint!("{}({}) {:.3} ", s.name(), self.2, self.0.elapsed().as_secs_f64());
            }
            self.0 = Instant::now();
            self.1 = Some(p.stage);
        }
        self.2 = p.done;
    }
}
/// x
pub fn run() {
    for f in std::env::args().skip(1) {
        let o = formats::read(&std::fs::read(&f).unwrap(), &f).unwrap();
        let s = &o.scene;
        let t0 = Instant::now();
        eprint!("{} ", s.instance.name);
        let p = instance::Problem::new(&s.instance, s.s, s.t).unwrap();
        let mut t = T(Instant::now(), None, 0);
        let r = relaxation::solve_held_karp(&p, &mut t)
            .and_then(|lp| algorithms::best_of_many::best_of_many(&p, lp.into(), &mut t));
        match r {
            Ok(b) => eprintln!(
                "total {:.3} lp {:.4} ratio {:.4}",
                t0.elapsed().as_secs_f64(),
                b.lp.value,
                b.winner().cost / b.lp.value
            ),
            Err(e) => eprintln!("ERR {e}"),
        }
    }
}
