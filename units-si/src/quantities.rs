//! The plain quantities. The first name of a dimension is the one that the compiler says.

units_core::quantity! {
    /// The International System of Units, with the radian, the steradian and the bit as bases too.
    pub system Si;

    /// A plane angle.
    base Angle = "rad", radians 1;
    /// The share of a sphere that a cone takes in.
    base SolidAngle = "sr", steradians 1;
    /// A body's resistance to acceleration.
    base Mass = "kg";
    /// An extent along a line.
    base Length = "m";
    /// A span of time.
    base Time = "s", seconds 1;
    /// The charge that passes per time.
    base ElectricCurrent = "A";
    /// A difference of temperatures, or a distance from absolute zero. A reading is a `TemperaturePoint`.
    base Temperature = "K";
    /// A count of particles, in moles.
    base AmountOfSubstance = "mol";
    /// The visible light that goes into a solid angle.
    base LuminousIntensity = "cd";
    /// An amount of data.
    base Information = "bit";

    /// The lowest temperature, from which thermometer readings are measured.
    origin AbsoluteZero: Temperature;

    // Space and time
    /// The size of a surface.
    Area = Length^2;
    /// The size of a region of space.
    Volume = Length^3;
    /// Where something is, seen from an origin.
    vector Position: Length;
    /// A change of position.
    vector Displacement: Length;
    /// The distance covered per time.
    Speed = Length / Time;
    /// The change of position per time.
    Velocity = Displacement / Time;
    /// The change of velocity per time.
    Acceleration = Velocity / Time;
    /// The change of acceleration per time.
    Jerk = Acceleration / Time;
    /// Cycles per time.
    Frequency = 1 / Time => "Hz";
    /// Waves per length.
    Wavenumber = 1 / Length;
    /// The angle that something has turned through.
    AngularDisplacement = Angle;
    /// The angle turned per time, about an axis.
    vector AngularVelocity = Angle / Time;
    /// The change of angular velocity per time.
    AngularAcceleration = AngularVelocity / Time;
    /// The volume that passes per time.
    VolumeFlowRate = Volume / Time;

    // Mechanics
    /// Mass per volume.
    Density = Mass / Volume;
    /// Volume per mass.
    SpecificVolume = Volume / Mass;
    /// The mass that passes per time.
    MassFlowRate = Mass / Time;
    /// Mass times velocity.
    Momentum = Mass * Velocity;
    /// What changes a momentum.
    Force = Mass * Acceleration => "N";
    /// A force summed over time.
    Impulse = Force * Time;
    /// Work, heat, or the capacity for either.
    Energy = dot(Force, Displacement) => "J";
    /// Energy per mass.
    SpecificEnergy = Energy / Mass => "J/kg";
    /// Energy times time.
    Action = Energy * Time => "J*s";
    /// Energy per time.
    Power = dot(Force, Velocity) => "W";
    /// Force per area.
    Pressure = magnitude(Force) / Area => "Pa";
    /// The force per area on each plane inside a body.
    tensor Stress: Pressure;
    /// The force per length along a liquid's surface.
    SurfaceTension = magnitude(Force) / Length => "N/m";
    /// A moment of force about one axis. It does not add to an energy.
    kind Torque = magnitude(cross(Position, Force)) => "N*m";
    /// The turning effect of a force about a point.
    vector MomentOfForce: Torque;
    /// The moment of a momentum about a point.
    AngularMomentum = cross(Position, Momentum);
    /// A body's resistance to angular acceleration.
    MomentOfInertia = Mass * outer(Position, Position);
    /// The shear stress in a fluid per rate of shear.
    DynamicViscosity = Pressure * Time => "Pa*s";
    /// Dynamic viscosity per density.
    KinematicViscosity = DynamicViscosity / Density;

    // Heat
    /// The heat taken in per rise in temperature.
    HeatCapacity = Energy / Temperature => "J/K";
    /// Heat capacity per mass.
    SpecificHeatCapacity = HeatCapacity / Mass => "J/(kg*K)";
    /// The power that crosses an area.
    HeatFluxDensity = Power / Area => "W/m^2";
    /// Heat flux density per gradient of temperature.
    ThermalConductivity = Power / (Length * Temperature) => "W/(m*K)";

    // Electricity and magnetism
    /// Current summed over time.
    ElectricCharge = ElectricCurrent * Time => "C";
    /// Energy per charge.
    Voltage = Power / ElectricCurrent => "V";
    /// Voltage per current.
    Resistance = Voltage / ElectricCurrent => "ohm" | "Ω";
    /// Current per voltage.
    Conductance = 1 / Resistance => "S";
    /// The resistance of a material, apart from its shape.
    Resistivity = Resistance * Length => "ohm*m" | "Ω*m";
    /// The conductance of a material, apart from its shape.
    Conductivity = 1 / Resistivity => "S/m";
    /// Charge per voltage.
    Capacitance = ElectricCharge / Voltage => "F";
    /// Force per charge.
    ElectricFieldStrength = Force / ElectricCharge => "V/m";
    /// Magnetic flux density summed over a surface.
    MagneticFlux = Voltage * Time => "Wb";
    /// The magnetic field that acts on moving charges, B.
    vector MagneticFluxDensity = MagneticFlux / Area => "T";
    /// The magnetic field that currents make, H.
    vector MagneticFieldStrength = ElectricCurrent / Length;
    /// Magnetic flux per current.
    Inductance = MagneticFlux / ElectricCurrent => "H";
    /// The product of the effective voltage and current of an alternating supply.
    kind ApparentPower = Voltage * ElectricCurrent => "VA";
    /// The power that goes to and fro in an alternating circuit.
    kind ReactivePower = Voltage * ElectricCurrent => "var";

    // Light, chemistry and information
    /// Visible light per time.
    LuminousFlux = LuminousIntensity * SolidAngle => "lm";
    /// The luminous flux that falls on an area.
    Illuminance = LuminousFlux / Area => "lx";
    /// The amount that a catalyst converts per time.
    CatalyticActivity = AmountOfSubstance / Time => "kat";
    /// Amount of substance per volume.
    MolarConcentration = AmountOfSubstance / Volume;
    /// Data per time.
    InformationRate = Information / Time;

    // Ionising radiation
    /// Nuclear decays per time. It is not a frequency.
    kind Activity = 1 / Time => "Bq";
    /// Activity per mass.
    SpecificActivity = Activity / Mass => "Bq/kg";
    /// Activity per volume.
    ActivityConcentration = Activity / Volume => "Bq/m^3";
    /// The energy of radiation that a mass takes in.
    kind AbsorbedDose = Energy / Mass => "Gy";
    /// Absorbed dose per time.
    AbsorbedDoseRate = AbsorbedDose / Time => "Gy/s";
    /// Absorbed dose, weighted by the harm that it does.
    kind DoseEquivalent = Energy / Mass => "Sv";
    /// Dose equivalent per time.
    DoseEquivalentRate = DoseEquivalent / Time => "Sv/s";
}

/// A thermometer's reading: `degC!(20.0)`.
pub type TemperaturePoint<V = f64> = units_core::Point<AbsoluteZero, V>;
