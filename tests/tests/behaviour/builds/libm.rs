//! The functions of floats without `std`, where they come from `libm`.

use super::{cargo, project, repository};

#[test]
fn libm_agrees_with_std() {
    let dependency = format!(
        "units-core = {{ path = {:?}, default-features = false, features = ['libm'] }}",
        repository().join("units-core")
    );
    let project = project("with-libm", &dependency, include_str!("programs/libm.rs"));
    cargo(&project, &["run", "--offline"]);
}
