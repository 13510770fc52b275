//! What released Rust programs rely on. Only ever add to it.

mod paths;

use peakscope::design::{Bilinear, Frame, Storey};

#[test]
fn an_error_names_its_parameter_as_the_first_release_did() {
    let result: peakscope::Result<Bilinear> = Bilinear::new(1.0, 0.05, -1.0, 0.0);
    let error: peakscope::Error = result.unwrap_err();
    assert_eq!(error.parameter(), Some("yieldDisplacement"));

    let storey = Storey { height: 3.0, mass: 1e4, column_ei: -1.0, beam_ei: 1e7 };
    assert_eq!(Frame::new(&[storey], &[6.0], &[0.05]).unwrap_err().parameter(), Some("columnEI[0]"));
}
