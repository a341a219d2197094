//! The narrower kinds of ISO 80000, for those who want a radius not to add to a height.

units_core::quantity! {
    /// The SI with ISO 80000's narrower kinds.
    pub system Isq: crate::Si;

    /// The extent of a body from side to side.
    kind Width: Length;
    /// The distance from a circle's centre to its edge.
    kind Radius: Width;
    /// The width of a circle through its centre.
    kind Diameter: Width;
    /// The distance between a layer's two faces.
    kind Thickness: Width;
    /// The distance above a level of reference.
    kind Altitude: Length;
    /// The extent of a body from bottom to top.
    kind Height: Altitude;
    /// The length along a curve.
    kind PathLength: Length;
    /// The shortest path length between two points.
    kind Distance: PathLength;
    /// The length of one wave.
    kind Wavelength: Length;
    /// The energy that a force transfers along a path.
    kind MechanicalWork: Energy;
    /// The sum of kinetic and potential energy.
    kind MechanicalEnergy: MechanicalWork;
    /// The energy of motion.
    kind KineticEnergy: MechanicalEnergy;
    /// The energy of position.
    kind PotentialEnergy: MechanicalEnergy;
    /// The force of gravity on a body.
    kind Weight: Force;
}
