//! Thinning, clipping and dashing, in pixels.

pub type Point = (f64, f64);

/// A rectangle in CSS pixels.
#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn sized(width: f64, height: f64) -> Self {
        Self { left: 0.0, top: 0.0, right: width, bottom: height }
    }

    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left - 0.01..=self.right + 0.01).contains(&x) && (self.top - 0.01..=self.bottom + 0.01).contains(&y)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub fn corners(&self) -> [Point; 4] {
        [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }
}

/// A distance too small to see, even on a dense screen.
const SLACK: f64 = 0.08;

fn between(a: Point, b: Point, fraction: f64) -> Point {
    (a.0 + fraction * (b.0 - a.0), a.1 + fraction * (b.1 - a.1))
}

/// Breaks a line wherever a point is not finite. Of each run of points within half a pixel's width, it keeps the
/// first, the highest and the lowest, so that no peak is lost.
pub fn thin(points: impl Iterator<Item = Point>) -> Vec<Vec<Point>> {
    let mut paths = vec![Vec::new()];
    // The run's first, lowest and highest points, with their places in the line.
    let mut run: Option<[(usize, Point); 3]> = None;
    let mut last = (0, (0.0, 0.0));
    for (k, point) in points.chain([(f64::NAN, f64::NAN)]).enumerate() {
        let is_finite = point.0.is_finite() && point.1.is_finite();
        match &mut run {
            Some([first, low, high]) if is_finite && (point.0 - first.1.0).abs() < 0.5 => {
                if point.1 < low.1.1 {
                    *low = (k, point);
                } else if point.1 > high.1.1 {
                    *high = (k, point);
                }
            }
            _ => {
                if let (Some([first, low, high]), Some(path)) = (run, paths.last_mut()) {
                    let (early, late) = if low.0 < high.0 { (low, high) } else { (high, low) };
                    // The run's last point matters only where a long stroke leaves from it.
                    let end = if (point.0 - last.1.0).abs() < 0.5 && is_finite { late } else { last };
                    path.push(first.1);
                    path.extend(
                        [(first, early), (early, late), (late, end)]
                            .iter()
                            .filter(|(a, b)| a.0 != b.0)
                            .map(|(_, b)| b.1),
                    );
                    if !is_finite {
                        paths.push(Vec::new());
                    }
                }
                run = is_finite.then_some([(k, point); 3]);
            }
        }
        last = (k, point);
    }
    paths.pop();
    paths
}

/// Drops the points that lie within [`SLACK`], upwards or downwards, of a straight stroke past them.
pub fn straighten(path: &[Point]) -> Vec<Point> {
    const ANY: (f64, f64) = (f64::NEG_INFINITY, f64::INFINITY);
    let Some(&(mut start)) = path.first() else { return Vec::new() };
    // The slopes of the strokes from `start` that pass close to every point since.
    let (mut kept, mut slopes) = (vec![start], ANY);
    for (&point, &next) in path.iter().zip(&path[1..]).skip(1) {
        let slope = |(x, y): Point, offset: f64| (y + offset - start.1) / (x - start.0);
        slopes = (slopes.0.max(slope(point, -SLACK)), slopes.1.min(slope(point, SLACK)));
        if !(start.0 < point.0 && point.0 < next.0 && (slopes.0..=slopes.1).contains(&slope(next, 0.0))) {
            kept.push(point);
            (start, slopes) = (point, ANY);
        }
    }
    kept.extend(path[1..].last());
    kept
}

/// The parts of `path` inside `area`. Cutting each segment where it crosses the edge keeps its slope true.
pub fn clip(path: &[Point], area: &Rect) -> Vec<Vec<Point>> {
    let mut parts: Vec<Vec<Point>> = Vec::new();
    let mut is_open = false;
    for (&a, &b) in path.iter().zip(path.iter().skip(1)) {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (from, to) in depths(a, area).into_iter().zip(depths(b, area)) {
            match (from < 0.0, to < 0.0) {
                (true, true) => enter = 2.0,
                (true, false) => enter = enter.max(from / (from - to)),
                (false, true) => leave = leave.min(from / (from - to)),
                (false, false) => {}
            }
        }
        if enter <= leave {
            match parts.last_mut() {
                Some(part) if is_open => part.push(between(a, b, leave)),
                _ => parts.push(vec![between(a, b, enter), between(a, b, leave)]),
            }
        }
        is_open = enter <= leave && leave == 1.0;
    }
    parts
}

/// The part of a polygon inside `area`, cut by one edge after another.
pub fn clip_polygon(mut outline: Vec<Point>, area: &Rect) -> Vec<Point> {
    for edge in 0..4 {
        let mut kept = Vec::with_capacity(outline.len());
        for (&a, &b) in outline.iter().zip(outline.iter().cycle().skip(1)) {
            let (from, to) = (depths(a, area)[edge], depths(b, area)[edge]);
            kept.extend((from >= 0.0).then_some(a));
            kept.extend(((from < 0.0) != (to < 0.0)).then(|| between(a, b, from / (from - to))));
        }
        outline = kept;
    }
    outline
}

/// How far inside each edge a point lies. The slack keeps a line that runs along an edge.
fn depths((x, y): Point, area: &Rect) -> [f64; 4] {
    [x - area.left, area.right - x, y - area.top, area.bottom - y].map(|depth| depth + 1e-6)
}

/// Calls `stroke` for each dash of `path`. An empty `pattern` is a solid line.
pub fn dashes(path: &[Point], pattern: &[f64], stroke: &mut dyn FnMut(&[Point])) {
    let (Some(&start), Some(&(mut left))) = (path.first(), pattern.first()) else { return stroke(path) };
    let (mut dash, mut k) = (vec![start], 0);
    for (&a, &b) in path.iter().zip(&path[1..]) {
        let (length, mut done) = ((b.0 - a.0).hypot(b.1 - a.1), 0.0);
        while length - done > left {
            done += left;
            dash.push(between(a, b, done / length));
            if k % 2 == 0 {
                stroke(&dash);
            }
            dash.drain(..dash.len() - 1);
            k += 1;
            left = pattern[k % pattern.len()];
        }
        left -= length - done;
        dash.push(b);
    }
    if k % 2 == 0 {
        stroke(&dash);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_a_lone_spike_and_breaks_at_a_gap() {
        let height = |k: usize| match k {
            33_333 => 7.0,
            60_000 => f64::NAN,
            _ => (k as f64).sin(),
        };
        let paths = thin((0..100_000).map(|k| (k as f64 / 1000.0, height(k))));
        assert_eq!(paths.len(), 2);
        assert!(paths[0].len() < 500 && paths[0].contains(&(33.333, 7.0)));
        assert_eq!(paths[1].last().unwrap().0, 99.999);
    }

    #[test]
    fn straightening_keeps_corners_and_loops_and_stays_close_to_a_curve() {
        let corner = [(0.0, 0.0), (1.0, 1.0), (2.0, 2.0), (3.0, 1.0), (4.0, 0.0), (2.0, 2.0), (2.0, 5.0)];
        assert_eq!(straighten(&corner), [corner[0], corner[2], corner[4], corner[5], corner[6]]);
        let wave: Vec<Point> = (0..2000).map(f64::from).map(|k| (0.5 * k, 80.0 * (0.01 * k).sin())).collect();
        let kept = straighten(&wave);
        assert!(kept.len() < 250, "{}", kept.len());
        for &(x, y) in &wave[1..] {
            let k = kept.partition_point(|point| point.0 < x);
            let (a, b) = (kept[k - 1], kept[k]);
            assert!((between(a, b, (x - a.0) / (b.0 - a.0)).1 - y).abs() <= SLACK + 1e-9);
        }
    }

    #[test]
    fn clipping_keeps_the_slope_and_splits_a_line_that_leaves_and_returns() {
        let parts = clip(&[(0.0, 0.0), (5.0, 20.0), (10.0, 0.0)], &Rect::sized(10.0, 10.0));
        assert_eq!(parts.len(), 2);
        assert!((parts[0][1].0 - 2.5).abs() < 1e-5 && (parts[1][0].0 - 7.5).abs() < 1e-5);
    }

    #[test]
    fn dashes_carry_on_round_a_corner() {
        let mut drawn = Vec::new();
        dashes(&[(0.0, 0.0), (8.0, 0.0), (8.0, 4.0)], &[4.0, 2.0], &mut |dash| drawn.push(dash.to_vec()));
        assert_eq!(drawn, [vec![(0.0, 0.0), (4.0, 0.0)], vec![(6.0, 0.0), (8.0, 0.0), (8.0, 2.0)]]);
    }
}
