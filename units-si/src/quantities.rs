//! The SI's ten bases and its plain quantities, by field.
//!
//! The first row of a dimension owns it, and is the name that the compiler says. Owners have the
//! equations; other names point at their owner, so that moving a row does not change who owns.
//! The one exception is `AngularMomentum`, which needs its `cross` and must stay after `Action`.

units_core::quantity! {
    /// The International System of Quantities, with angle, solid angle and information as bases.
    pub system Si;

    // Bases, in the order in which their units are printed.

    /// The opening between two directions in a plane.
    base Angle = "rad", radians 1;
    /// The share of all directions that a cone takes in; a whole sphere is 4π sr.
    base SolidAngle = "sr", steradians 1;
    /// A body's resistance to being accelerated.
    base Mass = "kg";
    /// Extent along a line.
    base Length = "m";
    /// The span between two instants.
    base Time = "s", seconds 1;
    /// Charge that passes per time.
    base ElectricCurrent = "A";
    /// A difference of temperatures, or a temperature counted from absolute zero.
    base Temperature = "K";
    /// A number of atoms, molecules or other entities, counted in moles.
    base AmountOfSubstance = "mol";
    /// Visible light sent out per solid angle, weighted by the eye's response.
    base LuminousIntensity = "cd";
    /// An amount of data.
    base Information = "bit";

    /// The lowest temperature, 0 K, from which every temperature scale is placed.
    #[derive(PartialEq)]
    origin AbsoluteZero: Temperature;

    // Numbers

    /// The quotient of two like quantities.
    Ratio = Dimensionless;

    // Space

    /// Where a point is, seen from the origin of a frame.
    vector Position: Length;
    /// A change of position.
    vector Displacement: Length;
    /// The size of a surface.
    Area = Length^2;
    /// The size of a region of space.
    Volume = Length^3;
    /// One over a length, or a count per length.
    ReciprocalLength = 1 / Length;
    /// One over an area, or a count per area.
    ReciprocalArea = 1 / Area;
    /// One over the radius of the circle that best fits a curve.
    Curvature = ReciprocalLength;

    // Motion

    /// Distance covered per time.
    Speed = Length / Time;
    /// Change of position per time.
    vector Velocity: Speed;
    /// Change of velocity per time.
    Acceleration = Velocity / Time;
    /// Change of acceleration per time.
    Jerk = Acceleration / Time;
    /// Displacement integrated over time.
    Absement = Displacement * Time;
    /// Time taken per distance, such as a runner's pace or the slowness of a wave.
    ReciprocalSpeed = Time / Length;
    /// Another name for `ReciprocalSpeed`.
    InverseVelocity = ReciprocalSpeed;

    // Rotation

    /// The angle through which a body has turned.
    scalar AngularDisplacement: Angle;
    /// Angle turned per time, directed along the axis.
    vector AngularVelocity = Angle / Time;
    /// Change of angular velocity per time.
    AngularAcceleration = AngularVelocity / Time;
    /// Change of angular acceleration per time.
    AngularJerk = AngularAcceleration / Time;
    /// Angular displacement integrated over time.
    AngularAbsement = Angle * Time;
    /// Whole turns per time, as a count; in rad/s or rpm it is an `AngularVelocity`.
    RotationalFrequency = Frequency;

    // Oscillations and waves

    /// Cycles or events per time.
    Frequency = 1 / Time => "Hz";
    /// Change of frequency per time.
    FrequencyDrift = Frequency / Time => "Hz/s";
    /// Phase gained per time: 2π rad times the frequency.
    scalar AngularFrequency: AngularVelocity;
    /// Waves per length: one over the wavelength.
    Wavenumber = ReciprocalLength;
    /// ISO 80000's name for `Wavenumber`.
    Repetency = Wavenumber;
    /// Phase gained per length: 2π rad over the wavelength.
    AngularWavenumber = Angle / Length;
    /// ISO 80000's name for `AngularWavenumber`.
    AngularRepetency = AngularWavenumber;
    /// The speed at which a wave's crests move.
    PhaseSpeed = Speed;
    /// The speed at which a wave packet's envelope moves.
    GroupSpeed = Speed;
    /// The rate of an exponential decay in time: one over the time constant.
    DampingCoefficient = Frequency;
    /// The rate of an exponential decay with distance, in 1/m.
    Attenuation = ReciprocalLength;
    /// The phase that a travelling wave loses per length.
    PhaseCoefficient = AngularWavenumber;
    /// Attenuation and phase coefficient as one complex number, with the radian taken as 1.
    PropagationCoefficient = ReciprocalLength;

    // Distribution of mass

    /// Mass per volume.
    Density = Mass / Volume;
    /// The full name of `Density`.
    MassDensity = Density;
    /// Mass per area, such as the grammage of paper.
    SurfaceMassDensity = Mass / Area;
    /// Another name for `SurfaceMassDensity`.
    ArealMassDensity = SurfaceMassDensity;
    /// Mass per length, such as the fineness of a yarn.
    LinearMassDensity = Mass / Length;
    /// Volume per mass.
    SpecificVolume = Volume / Mass;
    /// Area per mass, such as the surface of a powder.
    SpecificArea = Area / Mass;
    /// A body's resistance to angular acceleration.
    tensor MomentOfInertia = Mass * Area;

    // Dynamics

    /// Mass times acceleration.
    Force = Mass * Acceleration => "N";
    /// Mass times velocity.
    Momentum = Mass * Velocity;
    /// Force integrated over time: a change of momentum.
    Impulse = Momentum;
    /// The capacity to do work or to give heat.
    Energy = dot(Force, Displacement) => "J";
    /// Energy transferred per time.
    Power = Energy / Time => "W";
    /// Change of power per time, such as the ramp rate of a generator.
    PowerRate = Power / Time => "W/s";
    /// Energy times time.
    Action = Energy * Time => "J*s";
    /// The moment of momentum about a point; the same type as `Action`, with no radian in it.
    AngularMomentum = cross(Position, Momentum);
    /// The turning effect of a force about an axis; it does not mix with `Energy`.
    kind Torque = magnitude(cross(Position, Force)) => "N*m";
    /// The turning effect of a force about a point.
    vector MomentOfForce: Torque;

    // Solids

    /// Force per area, at right angles to the area.
    Pressure = magnitude(Force) / Area => "Pa";
    /// The forces per area that act across every plane through a point of a material.
    tensor Stress: Pressure;
    /// The deformation of a material, relative to its size.
    tensor Strain: Dimensionless;
    /// Relative loss of volume per rise of pressure.
    Compressibility = 1 / Pressure => "1/Pa";
    /// Another name for `Compressibility`.
    CompressibilityCoefficient = Compressibility;
    /// Force per deflection: the constant of a spring.
    Stiffness = SurfaceTension;
    /// Torque per angle of twist.
    TorsionalStiffness = Torque / Angle => "N*m/rad";
    /// A cross-section's area, weighted by the square of distance.
    SecondMomentOfArea = Length^4;
    /// The second moment of area about an axis in the section's plane, which resists bending.
    SecondAxialMomentOfArea = SecondMomentOfArea;
    /// The second moment of area about an axis normal to the section, which resists twisting.
    SecondPolarMomentOfArea = SecondMomentOfArea;
    /// The second axial moment of area over the distance to the farthest fibre.
    SectionModulus = Volume;

    // Fluids and flow

    /// Force per length along a liquid's surface.
    SurfaceTension = magnitude(Force) / Length => "N/m";
    /// Shear stress per rate of shear.
    DynamicViscosity = Pressure * Time => "Pa*s";
    /// Dynamic viscosity over density.
    KinematicViscosity = DynamicViscosity / Density;
    /// One over the dynamic viscosity.
    Fluidity = 1 / DynamicViscosity => "1/(Pa*s)";
    /// Change of pressure per length.
    vector PressureGradient = Pressure / Length => "Pa/m";
    /// Weight per volume.
    scalar SpecificWeight: PressureGradient;
    /// Mass that passes per time.
    MassFlowRate = Mass / Time;
    /// Another name for `MassFlowRate`.
    MassRate = MassFlowRate;
    /// Mass that a body gains per time.
    MassChangeRate = MassFlowRate;
    /// Volume that passes per time.
    VolumeFlowRate = Volume / Time;
    /// Another name for `VolumeFlowRate`.
    VolumeRate = VolumeFlowRate;
    /// Mass that passes per time and area.
    MassFlux = MassFlowRate / Area;
    /// Density times velocity: the mass flux with its direction.
    vector MassFlow: MassFlux;
    /// How easily a porous solid lets any fluid through, as in Darcy's law.
    IntrinsicPermeability = Area;
    /// Mass flux of vapour through a layer per difference of pressure; kg/(Pa·s·m²) is s/m.
    WaterVapourPermeance = ReciprocalSpeed;
    /// Water vapour permeance times the layer's thickness; kg/(Pa·s·m) is s.
    WaterVapourPermeability = Time;

    // Energy and fuel

    /// Energy per mass.
    SpecificEnergy = Energy / Mass => "J/kg";
    /// The energy that a fuel yields per mass.
    AvailableEnergy = SpecificEnergy;
    /// Energy per volume.
    EnergyDensity = Pressure;
    /// Power per mass.
    SpecificPower = Power / Mass => "W/kg";
    /// Power per volume.
    PowerDensity = Power / Volume => "W/m^3";
    /// The full name of `PowerDensity`.
    VolumetricPowerDensity = PowerDensity;
    /// Power per length.
    LinearPowerDensity = Power / Length => "W/m";
    /// Mass per energy, such as the fuel burnt or the gas emitted for each kilowatt-hour.
    MassPerEnergy = Mass / Energy => "kg/J";
    /// Distance travelled per volume of fuel.
    FuelEconomy = ReciprocalArea;
    /// Volume of fuel per distance travelled.
    FuelConsumption = Area;

    // Heat

    /// A temperature counted from absolute zero; a reading on a scale is a `TemperaturePoint`.
    ThermodynamicTemperature = Temperature;
    /// The difference of two temperatures.
    TemperatureInterval = Temperature;
    /// Change of temperature per length.
    vector TemperatureGradient = Temperature / Length;
    /// The relative change of some quantity per change of temperature.
    TemperatureCoefficient = 1 / Temperature;
    /// Relative change of length per change of temperature.
    LinearExpansionCoefficient = TemperatureCoefficient;
    /// Relative change of volume per change of temperature.
    CubicExpansionCoefficient = TemperatureCoefficient;
    /// Relative change of pressure per change of temperature, at constant volume.
    RelativePressureCoefficient = TemperatureCoefficient;
    /// Change of pressure per change of temperature, at constant volume.
    PressureCoefficient = VolumetricHeatCapacity;
    /// Change of temperature per change of pressure, at constant enthalpy.
    JouleThomsonCoefficient = Temperature / Pressure => "K/Pa";
    /// Heat taken up per rise of temperature.
    HeatCapacity = Energy / Temperature => "J/K";
    /// Heat capacity per mass.
    SpecificHeatCapacity = HeatCapacity / Mass => "J/(kg*K)";
    /// Heat capacity per volume.
    VolumetricHeatCapacity = HeatCapacity / Volume => "J/(m^3*K)";
    /// Heat capacity per area.
    ArealHeatCapacity = HeatCapacity / Area => "J/(m^2*K)";
    /// The state function that grows by reversible heat over temperature.
    Entropy = HeatCapacity;
    /// Entropy per mass.
    SpecificEntropy = SpecificHeatCapacity;
    /// The molar gas constant over a gas's molar mass.
    SpecificGasConstant = SpecificHeatCapacity;
    /// Minus the Helmholtz energy over temperature.
    MassieuFunction = Entropy;
    /// Minus the Gibbs energy over temperature.
    PlanckFunction = Entropy;

    // Heat transfer

    /// Heat that passes per time.
    HeatFlowRate = Power;
    /// Heat that passes per time and area.
    HeatFluxDensity = Irradiance;
    /// ISO 80000's name for `HeatFluxDensity`.
    DensityOfHeatFlowRate = HeatFluxDensity;
    /// Heat flux density per temperature gradient in a material.
    ThermalConductivity = Power / (Length * Temperature) => "W/(m*K)";
    /// One over the thermal conductivity.
    ThermalResistivity = 1 / ThermalConductivity => "m*K/W";
    /// Heat flow rate per difference of temperature.
    ThermalConductance = Power / Temperature => "W/K";
    /// Difference of temperature per heat flow rate.
    ThermalResistance = Temperature / Power => "K/W";
    /// Heat flux density per difference of temperature: a wall's U-value.
    HeatTransferCoefficient = ThermalConductance / Area => "W/(m^2*K)";
    /// A short name for `HeatTransferCoefficient`.
    HeatTransfer = HeatTransferCoefficient;
    /// ISO 80000's name for `HeatTransferCoefficient`.
    CoefficientOfHeatTransfer = HeatTransferCoefficient;
    /// The heat transfer coefficient between a surface and its surroundings.
    SurfaceCoefficientOfHeatTransfer = HeatTransferCoefficient;
    /// One over the heat transfer coefficient: a wall's R-value.
    ThermalInsulance = 1 / HeatTransferCoefficient => "m^2*K/W";
    /// Thermal conductivity over volumetric heat capacity.
    ThermalDiffusivity = KinematicViscosity;

    // Charge and the electric field

    /// Current integrated over time.
    ElectricCharge = ElectricCurrent * Time => "C";
    /// Charge per volume.
    ElectricChargeDensity = ElectricCharge / Volume => "C/m^3";
    /// The full name of `ElectricChargeDensity`.
    ElectricChargeVolumetricDensity = ElectricChargeDensity;
    /// Charge per area.
    SurfaceChargeDensity = ElectricCharge / Area => "C/m^2";
    /// Another name for `SurfaceChargeDensity`.
    ElectricChargeArealDensity = SurfaceChargeDensity;
    /// ISO 80000's name for `SurfaceChargeDensity`.
    SurfaceDensityOfElectricCharge = SurfaceChargeDensity;
    /// Charge per length.
    LinearChargeDensity = ElectricCharge / Length => "C/m";
    /// Another name for `LinearChargeDensity`.
    ElectricChargeLinearDensity = LinearChargeDensity;
    /// ISO 80000's name for `LinearChargeDensity`.
    LinearDensityOfElectricCharge = LinearChargeDensity;
    /// Charge per mass.
    SpecificCharge = ElectricCharge / Mass => "C/kg";
    /// Energy per charge between two points.
    Voltage = Energy / ElectricCharge => "V";
    /// The voltage of a point against a chosen reference.
    ElectricPotential = Voltage;
    /// Force per charge.
    ElectricField = Force / ElectricCharge => "V/m";
    /// ISO 80000's name for `ElectricField`.
    ElectricFieldStrength = ElectricField;
    /// Change of the electric field per length.
    tensor ElectricFieldGradient = Voltage / Area => "V/m^2";
    /// The flux of the field E, in V·m; for that of D see `ElectricDisplacementFlux`.
    ElectricFlux = Voltage * Length => "V*m";
    /// The field D, whose sources are the free charges.
    vector ElectricDisplacementField: SurfaceChargeDensity;
    /// The flux of the field D, in coulombs, which ISO 80000 calls electric flux.
    ElectricDisplacementFlux = ElectricCharge;
    /// Charge times the displacement from a negative charge to an equal positive one.
    ElectricDipoleMoment = ElectricCharge * Displacement => "C*m";
    /// The second moment of a distribution of charge.
    tensor ElectricQuadrupoleMoment = ElectricCharge * Area => "C*m^2";
    /// Electric dipole moment per volume.
    vector ElectricPolarization: SurfaceChargeDensity;
    /// Induced dipole moment per electric field.
    ElectricPolarizability = Capacitance * Area => "C*m^2/V";
    /// The field D per field E in a medium.
    Permittivity = Capacitance / Length => "F/m";
    /// The full name of `Permittivity`.
    ElectricPermittivity = Permittivity;
    /// The quantity of which the permittivity of vacuum is a value.
    ElectricConstant = Permittivity;

    // Circuits and conduction

    /// Charge stored per voltage.
    Capacitance = ElectricCharge / Voltage => "F";
    /// Linked magnetic flux per current.
    Inductance = MagneticFlux / ElectricCurrent => "H";
    /// Voltage per current.
    Resistance = Voltage / ElectricCurrent => "ohm" | "Ω";
    /// The full name of `Resistance`.
    ElectricalResistance = Resistance;
    /// Voltage phasor per current phasor; hold it in a complex number.
    Impedance = Resistance;
    /// Current per voltage.
    Conductance = ElectricCurrent / Voltage => "S";
    /// The full name of `Conductance`.
    ElectricalConductance = Conductance;
    /// Current phasor per voltage phasor; hold it in a complex number.
    Admittance = Conductance;
    /// Electric field per current density in a material.
    Resistivity = Resistance * Length => "ohm*m" | "Ω*m";
    /// The full name of `Resistivity`.
    ElectricalResistivity = Resistivity;
    /// Current density per electric field in a material.
    Conductivity = Conductance / Length => "S/m";
    /// The full name of `Conductivity`.
    ElectricalConductivity = Conductivity;
    /// Drift speed of a charge carrier per electric field.
    ElectricalMobility = Speed / magnitude(ElectricField) => "m^2/(V*s)";
    /// Current per area of cross-section.
    vector ElectricCurrentDensity = ElectricCurrent / Area;
    /// Current in a sheet per width of the sheet.
    LinearElectricCurrentDensity = MagneticFieldStrength;
    /// Another name for `LinearElectricCurrentDensity`.
    SurfaceElectricCurrentDensity = LinearElectricCurrentDensity;
    /// RMS voltage times RMS current; it does not mix with `Power`.
    kind ApparentPower = Voltage * ElectricCurrent => "VA";
    /// Active and reactive power as one complex number, whose modulus is the apparent power.
    ComplexPower = ApparentPower;
    /// Power that swings between source and load without doing work; it does not mix with `Power`.
    kind ReactivePower = Voltage * ElectricCurrent => "var";
    /// Apparent power integrated over time.
    ApparentEnergy = ApparentPower * Time => "VA*s";
    /// Reactive power integrated over time.
    ReactiveEnergy = ReactivePower * Time => "var*s";

    // Magnetism and electromagnetic waves

    /// Magnetic flux density integrated over a surface.
    MagneticFlux = Voltage * Time => "Wb";
    /// The field B, which pushes moving charges.
    vector MagneticFluxDensity = MagneticFlux / Area => "T";
    /// The field H, whose sources are the free currents.
    vector MagneticFieldStrength = ElectricCurrent / Length;
    /// The field A, whose curl is the magnetic flux density.
    vector MagneticVectorPotential = MagneticFlux / Length => "Wb/m";
    /// The magnetic vector potential integrated along a curve.
    Protoflux = MagneticFlux;
    /// The current in a loop times its area; A·m² is J/T.
    vector MagneticMoment = ElectricCurrent * Area => "A*m^2";
    /// `MagneticMoment` times the permeability of vacuum, in Wb·m, as ISO 80000 defines it.
    vector MagneticDipoleMoment = MagneticFlux * Length => "Wb*m";
    /// Magnetic moment per volume.
    Magnetization = MagneticFieldStrength;
    /// Magnetic moment per angular momentum, in 1/(s·T), with no radian in it.
    GyromagneticRatio = SpecificCharge;
    /// The field B per field H in a medium.
    Permeability = Inductance / Length => "H/m";
    /// The full name of `Permeability`.
    MagneticPermeability = Permeability;
    /// The quantity of which the permeability of vacuum is a value.
    MagneticConstant = Permeability;
    /// Magnetic tension per magnetic flux in a magnetic circuit.
    Reluctance = 1 / Inductance => "1/H";
    /// One over the reluctance; for building materials see `WaterVapourPermeance`.
    Permeance = Inductance;
    /// Energy held in the electric and magnetic fields per volume.
    ElectromagneticEnergyDensity = EnergyDensity;
    /// E × H: the power that the field carries per area.
    vector PoyntingVector: Irradiance;
    /// The speed at which the crests of an electromagnetic wave move.
    PhaseSpeedOfElectromagneticWaves = Speed;

    // Radiometry. "Spectral" means per wavelength unless the row says otherwise.

    /// Power that falls on a surface per area.
    Irradiance = Power / Area => "W/m^2";
    /// Radiant power that leaves a surface per area.
    RadiantExitance = Irradiance;
    /// Radiant energy that falls on a surface per area.
    RadiantExposure = SurfaceTension;
    /// Radiant power per solid angle.
    RadiantIntensity = Power / SolidAngle => "W/sr";
    /// Radiant intensity per projected area.
    Radiance = RadiantIntensity / Area => "W/(sr*m^2)";
    /// Radiant energy per volume.
    RadiantEnergyDensity = EnergyDensity;
    /// Radiant energy per wavelength.
    scalar SpectralRadiantEnergy: Force;
    /// Radiant energy density per wavelength.
    scalar SpectralRadiantEnergyDensityInTermsOfWavelength: PressureGradient;
    /// Radiant energy density per wavenumber.
    SpectralRadiantEnergyDensityInTermsOfWavenumber = RadiantExposure;
    /// Radiant power per wavelength.
    SpectralRadiantFlux = LinearPowerDensity;
    /// Radiant intensity per wavelength.
    SpectralRadiantIntensity = RadiantIntensity / Length => "W/(sr*m)";
    /// Radiance per wavelength.
    SpectralRadiance = Radiance / Length => "W/(sr*m^3)";
    /// Irradiance per wavelength.
    SpectralIrradiance = PowerDensity;
    /// Radiant exitance per wavelength.
    SpectralRadiantExitance = PowerDensity;
    /// Radiant exposure per wavelength.
    SpectralRadiantExposure = EnergyDensity;
    /// Irradiance per frequency, which radio astronomers give in janskys.
    SpectralFluxDensity = RadiantExposure;

    // Photometry

    /// Radiant power, weighted by the eye's response.
    LuminousFlux = LuminousIntensity * SolidAngle => "lm";
    /// Luminous flux integrated over time.
    LuminousEnergy = LuminousFlux * Time => "lm*s";
    /// Luminous flux that falls on a surface per area.
    Illuminance = LuminousFlux / Area => "lx";
    /// Luminous flux that leaves a surface per area.
    LuminousExitance = Illuminance;
    /// Illuminance integrated over time.
    LuminousExposure = Illuminance * Time => "lx*s";
    /// Luminous intensity per projected area.
    Luminance = LuminousIntensity / Area;
    /// Luminous flux per power.
    LuminousEfficacy = LuminousFlux / Power => "lm/W";

    // Photons and optics

    /// Photons per time.
    PhotonFlux = Frequency;
    /// Photon flux per solid angle.
    PhotonIntensity = PhotonFlux / SolidAngle;
    /// Photon intensity per projected area.
    PhotonRadiance = PhotonIntensity / Area;
    /// Photon flux that falls on a surface per area.
    PhotonIrradiance = ArealNumberRate;
    /// Photon flux that leaves a surface per area.
    PhotonExitance = ArealNumberRate;
    /// Photons that fall on a surface per area.
    PhotonExposure = ReciprocalArea;
    /// One over the focal length of a lens or a mirror.
    RefractivePower = ReciprocalLength;
    /// The share of a beam that is absorbed or scattered per length.
    LinearAttenuationCoefficient = ReciprocalLength;
    /// The linear attenuation coefficient over density.
    MassAttenuationCoefficient = SpecificArea;
    /// The linear absorption coefficient over molar concentration.
    MolarAbsorptionCoefficient = Area / AmountOfSubstance;

    // Chemistry

    /// Mass per amount of substance.
    MolarMass = Mass / AmountOfSubstance;
    /// Volume per amount of substance.
    MolarVolume = Volume / AmountOfSubstance;
    /// Energy per amount of substance.
    MolarEnergy = Energy / AmountOfSubstance => "J/mol";
    /// Heat capacity per amount of substance.
    MolarHeatCapacity = HeatCapacity / AmountOfSubstance => "J/(mol*K)";
    /// Entropy per amount of substance.
    MolarEntropy = MolarHeatCapacity;
    /// Charge per amount of substance.
    MolarCharge = ElectricCharge / AmountOfSubstance => "C/mol";
    /// An electrolyte's conductivity over its molar concentration.
    MolarConductivity = Conductivity / MolarConcentration => "S*m^2/mol";
    /// Amount of a constituent per volume of the mixture; also called molarity.
    MolarConcentration = AmountOfSubstance / Volume;
    /// Mass of a constituent per volume of the mixture.
    MassConcentration = Density;
    /// Amount of a solute per mass of the solvent.
    Molality = AmountOfSubstance / Mass;
    /// Moles of charge, not of ions: divide by the valence, and `cast()`, for the ion's amount.
    kind EquivalentAmount = AmountOfSubstance => "Eq";
    /// Equivalents per volume.
    EquivalentConcentration = EquivalentAmount / Volume => "Eq/m^3";
    /// Moles of dissolved particles, not of the compound that yields them.
    kind OsmoticAmount = AmountOfSubstance => "Osm";
    /// Osmoles per volume of the solution.
    Osmolarity = OsmoticAmount / Volume => "Osm/m^3";
    /// Osmoles per mass of the solvent.
    Osmolality = OsmoticAmount / Mass => "Osm/kg";
    /// The amount of substance that a catalyst converts per time.
    CatalyticActivity = AmountOfSubstance / Time => "kat";
    /// Catalytic activity per volume.
    CatalyticActivityConcentration = CatalyticActivity / Volume => "kat/m^3";
    /// Amount of substance that passes per time.
    MolarFlowRate = CatalyticActivity;
    /// Amount of substance that passes per time and area.
    MolarFlux = MolarFlowRate / Area;
    /// Flux per gradient of concentration, as in Fick's law.
    DiffusionCoefficient = KinematicViscosity;

    // Counts of particles and states

    /// Entities per volume.
    NumberDensity = 1 / Volume;
    /// The full name of `NumberDensity`.
    VolumetricNumberDensity = NumberDensity;
    /// Entities per area.
    ArealNumberDensity = ReciprocalArea;
    /// Entities per length.
    LinearNumberDensity = ReciprocalLength;
    /// Events per time and volume.
    VolumetricNumberRate = Frequency / Volume;
    /// Events per time and area.
    ArealNumberRate = Frequency / Area;
    /// Events per time and length.
    LinearNumberRate = Frequency / Length;
    /// Quantum states per energy and volume.
    VolumetricDensityOfStates = 1 / (Energy * Volume) => "1/(J*m^3)";
    /// Quantum states per energy and area.
    ArealDensityOfStates = 1 / (Energy * Area) => "1/(J*m^2)";
    /// Quantum states per energy and length.
    LinearDensityOfStates = 1 / (Energy * Length) => "1/(J*m)";

    // Ionizing radiation

    /// Nuclear decays per time; it does not mix with `Frequency`.
    kind Activity = 1 / Time => "Bq";
    /// Another name for `Activity`.
    Radioactivity = Activity;
    /// Activity per mass.
    SpecificActivity = Activity / Mass => "Bq/kg";
    /// Another name for `SpecificActivity`.
    SpecificRadioactivity = SpecificActivity;
    /// Activity per amount of substance.
    MolarActivity = Activity / AmountOfSubstance => "Bq/mol";
    /// Another name for `MolarActivity`.
    MolarRadioactivity = MolarActivity;
    /// Activity per volume.
    ActivityConcentration = Activity / Volume => "Bq/m^3";
    /// Activity per area.
    SurfaceActivity = Activity / Area => "Bq/m^2";
    /// Energy that radiation leaves in matter per mass; it does not mix with `DoseEquivalent`.
    kind AbsorbedDose = Energy / Mass => "Gy";
    /// Absorbed dose per time.
    AbsorbedDoseRate = AbsorbedDose / Time => "Gy/s";
    /// Absorbed dose, weighted by the harm that the type of radiation does to tissue.
    kind DoseEquivalent = Energy / Mass => "Sv";
    /// Dose equivalent per time.
    DoseEquivalentRate = DoseEquivalent / Time => "Sv/s";
    /// Charge that X-rays or gamma rays set free per mass of air.
    Exposure = SpecificCharge;
    /// Exposure per time.
    ExposureRate = Exposure / Time => "C/(kg*s)";

    // Information and traffic

    /// Information per time.
    InformationRate = Information / Time;
    /// Information that a channel carries per time.
    TransferRate = InformationRate;
    /// Symbols sent per time, whatever number of bits each one carries.
    ModulationRate = Frequency;
    /// The mean number of lines or servers that are busy at once.
    TrafficIntensity = Dimensionless;
    /// Attempted calls per time.
    CallIntensity = Frequency;
}

/// A thermometer's reading: `degC!(20.0)`.
pub type TemperaturePoint<V = f64> = crate::Point<AbsoluteZero, V>;
