//! Draws the kernels' ratios as an SVG bar chart.
//!
//! The scale is logarithmic, so a loss is as long as a win by the same factor. There is no
//! background, and the colours are middle tones that read on white and on black.

use crate::report::{Table, geometric_mean};

const WIDTH: f64 = 720.0;
const PLOT_LEFT: f64 = 170.0;
const PLOT_RIGHT: f64 = 670.0;
const PLOT_TOP: f64 = 72.0;
const ROW_HEIGHT: f64 = 19.0;
const INK: &str = "#767f89";
const WIN: &str = "#2f81d6";
const LOSS: &str = "#d9730d";

/// The powers of two at the ends of the axis.
struct Axis {
    low: i32,
    high: i32,
}

impl Axis {
    fn covering(ratios: &[f64]) -> Self {
        let low = ratios.iter().map(|ratio| ratio.log2().floor() as i32).fold(-1, i32::min);
        let high = ratios.iter().map(|ratio| ratio.log2().ceil() as i32).fold(1, i32::max);
        Self { low, high }
    }

    fn x(&self, ratio: f64) -> f64 {
        let share = (ratio.log2() - f64::from(self.low)) / f64::from(self.high - self.low);
        PLOT_LEFT + share * (PLOT_RIGHT - PLOT_LEFT)
    }
}

pub fn draw(table: &Table) -> String {
    let mut bars: Vec<_> = table.rows.iter().map(|row| (row.name.as_str(), row.ratio())).collect();
    bars.sort_by(|a, b| a.1.total_cmp(&b.1));
    let ratios: Vec<_> = bars.iter().map(|&(_, ratio)| ratio).collect();
    let axis = Axis::covering(&ratios);
    let mean_top = PLOT_TOP + (bars.len() as f64 + 0.5) * ROW_HEIGHT;
    let bottom = mean_top + ROW_HEIGHT;

    let title =
        "Run time of ALGOL 60 with its checks on, over that of the faster of gfortran and flang";
    let mut body = format!("<title>{title}</title>\n");
    body += &bold(&text(WIDTH / 2.0, 20.0, "middle", title));
    body += &text(axis.x(1.0) - 10.0, 44.0, "end", "← algolc is faster");
    body += &text(axis.x(1.0) + 10.0, 44.0, "start", "Fortran is faster →");
    for power in axis.low..=axis.high {
        let x = axis.x(2f64.powi(power));
        let label = if power < 0 {
            format!("1/{}", 2f64.powi(-power))
        } else {
            2f64.powi(power).to_string()
        };
        let opacity = if power == 0 { 1.0 } else { 0.25 };
        body += &text(x, PLOT_TOP - 7.0, "middle", &label);
        body += &format!(
            "<path d='M{x:.1} {PLOT_TOP}V{bottom}' stroke='{INK}' stroke-opacity='{opacity}'/>\n"
        );
    }
    for (index, &(name, ratio)) in bars.iter().enumerate() {
        body += &bar(&axis, PLOT_TOP + index as f64 * ROW_HEIGHT, name, ratio);
    }
    body += &bold(&bar(&axis, mean_top, "geometric mean", geometric_mean(&ratios)));

    let height = bottom + 10.0;
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' viewBox='0 0 {WIDTH} {height}' \
         font-family='Helvetica, Arial, sans-serif' font-size='13' fill='{INK}'>\n{body}</svg>\n"
    )
}

fn bar(axis: &Axis, top: f64, name: &str, ratio: f64) -> String {
    let (origin, tip) = (axis.x(1.0), axis.x(ratio));
    let (colour, label_x, anchor) =
        if ratio <= 1.0 { (WIN, tip - 5.0, "end") } else { (LOSS, tip + 5.0, "start") };
    let (left, width, baseline) = (origin.min(tip), (tip - origin).abs(), top + 14.0);
    text(PLOT_LEFT - 45.0, baseline, "end", name)
        + &format!(
            "<rect x='{left:.1}' y='{}' width='{width:.1}' height='13' fill='{colour}'/>\n",
            top + 3.0
        )
        + &text(label_x, baseline, anchor, &format!("{ratio:.2}"))
}

fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    format!("<text x='{x:.1}' y='{y:.1}' text-anchor='{anchor}'>{content}</text>\n")
}

fn bold(elements: &str) -> String {
    format!("<g font-weight='bold'>\n{elements}</g>\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wins_and_losses_share_one_logarithmic_scale() {
        // The axis runs from 1/8 to 2, so a factor of two is 125 wide and 1 lies at 545.
        let svg = draw(&crate::report::tests::sample());
        assert!(
            svg.contains(&format!("x='170.0' y='75' width='375.0' height='13' fill='{WIN}'")),
            "{svg}"
        );
        assert!(
            svg.contains(&format!("x='545.0' y='94' width='125.0' height='13' fill='{LOSS}'")),
            "{svg}"
        );
        assert!(svg.contains(">0.50<"), "{svg}");
    }
}
