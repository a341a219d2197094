//! ISO 80000's narrower kinds, and the standard's other names for its quantities.
//!
//! A name that the SI's own table declares (`Voltage`, `Stress`, `Velocity`) has no row here, and
//! is re-exported.

/// In ISO 80000 the electric flux is a charge; the prelude's is in V·m.
pub type ElectricFlux<V = f64> = ElectricDisplacementFlux<V>;

#[doc(no_inline)]
pub use crate::quantities::*;

units_core::quantity! {
    /// The SI, with ISO 80000's narrower kinds as types of their own.
    pub system Isq: crate::Si;

    // Space and time

    /// ISO 80000's name for `Time`.
    Duration = Time;
    /// The distance across an object, from side to side.
    kind Width: Length;
    /// Another name for `Width`.
    Breadth = Width;
    /// The distance from the centre of a circle or a sphere to its edge.
    kind Radius: Width;
    /// The length of a curve between two of its points.
    kind PathLength: Length;
    /// Another name for `PathLength`.
    ArcLength = PathLength;
    /// ISO 80000's name for `Angle`.
    AngularMeasure = Angle;
    /// ISO 80000's name for `SolidAngle`.
    SolidAngularMeasure = SolidAngle;
    /// The time that one cycle takes.
    kind PeriodDuration: Duration;
    /// Another name for `PeriodDuration`.
    Period = PeriodDuration;
    /// The vertical distance of a point from a reference level.
    kind Altitude: Length;
    /// The vertical extent of an object.
    kind Height: Altitude;
    /// The distance between the two faces of a layer.
    kind Thickness: Width;
    /// The width of a circle or a sphere through its centre.
    kind Diameter: Width;
    /// The length of the shortest path between two points.
    kind Distance: PathLength;
    /// The distance of a point from an axis or a centre.
    kind RadialDistance: Distance;
    /// The displacement of a point from the origin of a frame.
    kind PositionVector: Displacement;
    /// The radius of the circle that best fits a curve at a point.
    kind RadiusOfCurvature: Radius;
    /// ISO 80000's first name for `AngularDisplacement`.
    RotationalDisplacement = AngularDisplacement;
    /// How far an oscillation is through its cycle, as an angle.
    kind PhaseAngle: AngularMeasure;
    /// The acceleration of a body on which only gravity acts.
    kind AccelerationOfFreeFall: Acceleration;
    /// The time in which an exponential decay falls by a factor of e.
    kind TimeConstant: Duration;
    /// A number of turns, as a count and not an angle.
    kind Rotation: Dimensionless;
    /// The length of one cycle of a wave.
    kind Wavelength: Length;
    /// The wavenumber, in 1/m, directed at right angles to the wavefronts.
    kind vector WaveVector: Repetency;
    /// The damping coefficient times the period.
    kind LogarithmicDecrement: Dimensionless;
    /// Another name for `Attenuation`.
    Extinction = Attenuation;

    // Mechanics

    /// A density over that of a reference substance.
    kind RelativeMassDensity: Dimensionless;
    /// Another name for `RelativeMassDensity`.
    RelativeDensity = RelativeMassDensity;
    /// Another name for `SurfaceMassDensity`.
    SurfaceDensity = SurfaceMassDensity;
    /// Another name for `LinearMassDensity`.
    LinearDensity = LinearMassDensity;
    /// The force of gravity on a body.
    kind Weight: Force;
    /// The force that keeps a body at rest on a surface from sliding.
    kind StaticFrictionForce: Force;
    /// Another name for `StaticFrictionForce`.
    StaticFriction = StaticFrictionForce;
    /// The force that opposes a body's sliding on a surface.
    kind KineticFrictionForce: Force;
    /// Another name for `KineticFrictionForce`.
    DynamicFrictionForce = KineticFrictionForce;
    /// The force that opposes a body's rolling on a surface.
    kind RollingResistance: Force;
    /// Another name for `RollingResistance`.
    RollingDrag = RollingResistance;
    /// Another name for `RollingResistance`.
    RollingFrictionForce = RollingResistance;
    /// The force that opposes a body's motion through a fluid.
    kind DragForce: Force;
    /// Moment of force integrated over time: a change of angular momentum.
    kind AngularImpulse: AngularMomentum;
    /// Pressure less the ambient pressure.
    kind GaugePressure: Pressure;
    /// The component of stress at right angles to a surface.
    kind scalar NormalStress: Stress;
    /// The component of stress along a surface.
    kind scalar ShearStress: Stress;
    /// Change of length over the original length.
    kind RelativeLinearStrain: Dimensionless;
    /// The sideways shift of a layer's face over the layer's thickness.
    kind ShearStrain: Dimensionless;
    /// Change of volume over the original volume.
    kind RelativeVolumeStrain: Dimensionless;
    /// Sideways contraction over lengthwise stretch, both as strains.
    kind PoissonNumber: Dimensionless;
    /// Normal stress over linear strain.
    kind ModulusOfElasticity: NormalStress;
    /// Another name for `ModulusOfElasticity`.
    YoungModulus = ModulusOfElasticity;
    /// Shear stress over shear strain.
    kind ModulusOfRigidity: ShearStress;
    /// Another name for `ModulusOfRigidity`.
    ShearModulus = ModulusOfRigidity;
    /// Rise of pressure over the relative loss of volume.
    kind ModulusOfCompression: Pressure;
    /// Another name for `ModulusOfCompression`.
    BulkModulus = ModulusOfCompression;
    /// The greatest static friction force over the normal force.
    kind StaticFrictionCoefficient: Dimensionless;
    /// Another name for `StaticFrictionCoefficient`.
    StaticFrictionFactor = StaticFrictionCoefficient;
    /// Another name for `StaticFrictionCoefficient`.
    CoefficientOfStaticFriction = StaticFrictionCoefficient;
    /// The kinetic friction force over the normal force.
    kind KineticFrictionFactor: Dimensionless;
    /// Another name for `KineticFrictionFactor`.
    DynamicFrictionFactor = KineticFrictionFactor;
    /// The rolling resistance over the normal force.
    kind RollingResistanceFactor: Dimensionless;
    /// The drag force over the product of dynamic pressure and reference area.
    kind DragCoefficient: Dimensionless;
    /// Another name for `DragCoefficient`.
    DragFactor = DragCoefficient;
    /// The scalar product of a force and the velocity of the point where it acts.
    kind MechanicalPower: Power;
    /// Force integrated along a path.
    kind MechanicalWork: Energy;
    /// Another name for `MechanicalWork`.
    Work = MechanicalWork;
    /// The sum of kinetic and potential energy.
    kind MechanicalEnergy: MechanicalWork;
    /// The energy that a body has from its place in a field of force.
    kind PotentialEnergy: MechanicalEnergy;
    /// The energy that a body has from its motion.
    kind KineticEnergy: MechanicalEnergy;
    /// Mechanical power given out over that taken in.
    kind MechanicalEfficiency: Dimensionless;

    // Thermodynamics

    /// Compressibility at constant temperature.
    kind IsothermalCompressibility: Compressibility;
    /// Compressibility at constant entropy.
    kind IsentropicCompressibility: Compressibility;
    /// A system's energy, apart from that of its motion and position as a whole.
    kind InternalEnergy: Energy;
    /// Another name for `InternalEnergy`.
    ThermodynamicEnergy = InternalEnergy;
    /// Energy that passes because of a difference of temperature.
    kind Heat: InternalEnergy;
    /// Another name for `Heat`.
    AmountOfHeat = Heat;
    /// Heat taken up or given off at constant temperature, as in a change of phase.
    kind LatentHeat: Heat;
    /// Another name for `ThermalInsulance`.
    CoefficientOfThermalInsulance = ThermalInsulance;
    /// Heat capacity per mass when the pressure is held.
    kind SpecificHeatCapacityAtConstantPressure: SpecificHeatCapacity;
    /// Heat capacity per mass when the volume is held.
    kind SpecificHeatCapacityAtConstantVolume: SpecificHeatCapacity;
    /// Heat capacity per mass along the saturation curve.
    kind SpecificHeatCapacityAtSaturatedVapourPressure: SpecificHeatCapacity;
    /// The heat capacity at constant pressure over that at constant volume.
    kind RatioOfSpecificHeatCapacities: Dimensionless;
    /// Relative rise of pressure per relative loss of volume, at constant entropy.
    kind IsentropicExponent: Dimensionless;
    /// Another name for `IsentropicExponent`.
    IsentropicExpansionFactor = IsentropicExponent;
    /// Internal energy plus pressure times volume.
    kind Enthalpy: InternalEnergy;
    /// Internal energy less temperature times entropy.
    kind HelmholtzEnergy: InternalEnergy;
    /// Another name for `HelmholtzEnergy`.
    HelmholtzFunction = HelmholtzEnergy;
    /// Enthalpy less temperature times entropy.
    kind GibbsEnergy: Enthalpy;
    /// Another name for `GibbsEnergy`.
    GibbsFunction = GibbsEnergy;
    /// Internal energy per mass.
    kind SpecificInternalEnergy: SpecificEnergy;
    /// Another name for `SpecificInternalEnergy`.
    SpecificThermodynamicEnergy = SpecificInternalEnergy;
    /// Enthalpy per mass.
    kind SpecificEnthalpy: SpecificInternalEnergy;
    /// Helmholtz energy per mass.
    kind SpecificHelmholtzEnergy: SpecificInternalEnergy;
    /// Another name for `SpecificHelmholtzEnergy`.
    SpecificHelmholtzFunction = SpecificHelmholtzEnergy;
    /// Gibbs energy per mass.
    kind SpecificGibbsEnergy: SpecificEnthalpy;
    /// Another name for `SpecificGibbsEnergy`.
    SpecificGibbsFunction = SpecificGibbsEnergy;
    /// The work that a heat engine gives over the heat that it takes.
    kind ThermodynamicEfficiency: Dimensionless;
    /// The efficiency of a reversible engine between two temperatures.
    kind MaximumEfficiency: Dimensionless;
    /// Mass of water, in any state, per volume.
    kind MassConcentrationOfWater: MassDensity;
    /// Mass of water vapour per volume: the absolute humidity.
    kind MassConcentrationOfWaterVapour: MassDensity;
    /// The mass of water in a material over that of its dry matter.
    kind MassRatioOfWaterToDryMatter: Dimensionless;
    /// The mass of water vapour in a gas over that of the dry gas.
    kind MassRatioOfWaterVapourToDryGas: Dimensionless;
    /// The mass of water in a material over the whole mass.
    kind MassFractionOfWater: Dimensionless;
    /// One less the mass fraction of water.
    kind MassFractionOfDryMatter: MassFractionOfWater;
    /// The partial pressure of water vapour over its value at saturation.
    kind RelativeHumidity: Dimensionless;
    /// The mass concentration of vapour over its value at saturation.
    kind RelativeMassConcentrationOfVapour: Dimensionless;
    /// The mass ratio of vapour to dry gas over its value at saturation.
    kind RelativeMassRatioOfVapour: Dimensionless;
    /// The temperature at which the vapour in a cooling gas starts to condense.
    kind DewPointTemperature: ThermodynamicTemperature;

    // Electromagnetism

    /// Another name for `Impedance`.
    ComplexImpedance = Impedance;
    /// Another name for `Admittance`.
    ComplexAdmittance = Admittance;
    /// The quantity of which the charge of a proton is a value.
    kind ElementaryCharge: ElectricCharge;
    /// Another name for `ElectricChargeDensity`.
    VolumeElectricCharge = ElectricChargeDensity;
    /// Another name for `ElectricChargeDensity`.
    VolumicCharge = ElectricChargeDensity;
    /// Another name for `SurfaceDensityOfElectricCharge`.
    AreicElectricCharge = SurfaceDensityOfElectricCharge;
    /// Another name for `SurfaceDensityOfElectricCharge`.
    AreicCharge = SurfaceDensityOfElectricCharge;
    /// Another name for `LinearDensityOfElectricCharge`.
    LineicElectricCharge = LinearDensityOfElectricCharge;
    /// Another name for `LinearDensityOfElectricCharge`.
    LineicCharge = LinearDensityOfElectricCharge;
    /// The electric potential at one point less that at another.
    kind ElectricPotentialDifference: ElectricPotential;
    /// Another name for `Voltage`.
    ElectricTension = Voltage;
    /// The voltage that a changing magnetic flux sets up along a path.
    kind InducedVoltage: Voltage;
    /// The field D: the polarization plus the field E times the permittivity of vacuum.
    kind ElectricFluxDensity: ElectricPolarization;
    /// Another name for `ElectricFluxDensity`.
    ElectricDisplacement = ElectricFluxDensity;
    /// Another name for `MagneticConstant`.
    PermeabilityOfVacuum = MagneticConstant;
    /// The speed of electromagnetic waves in empty space.
    kind SpeedOfLightInVacuum: Speed;
    /// Another name for `SpeedOfLightInVacuum`.
    LightSpeedInVacuum = SpeedOfLightInVacuum;
    /// Another name for `SpeedOfLightInVacuum`.
    LuminalSpeed = SpeedOfLightInVacuum;
    /// Another name for `ElectricConstant`.
    PermittivityOfVacuum = ElectricConstant;
    /// A permittivity over that of vacuum.
    kind RelativePermittivity: Dimensionless;
    /// The relative permittivity less one.
    kind ElectricSusceptibility: Dimensionless;
    /// Change of electric flux density per time.
    kind DisplacementCurrentDensity: ElectricCurrentDensity;
    /// Displacement current density integrated over a surface.
    kind DisplacementCurrent: ElectricCurrent;
    /// Electric current plus displacement current.
    kind TotalCurrent: ElectricCurrent;
    /// Electric current density plus displacement current density.
    kind TotalCurrentDensity: ElectricCurrentDensity;
    /// The magnetic flux that a closed path encircles.
    kind LinkedMagneticFlux: MagneticFlux;
    /// The magnetic flux through a coil, summed over its turns.
    kind TotalMagneticFlux: MagneticFlux;
    /// Another name for `MagneticMoment`.
    MagneticAreaMoment = MagneticMoment;
    /// Another name for `MagneticFieldStrength`.
    MagnetizingField = MagneticFieldStrength;
    /// A permeability over that of vacuum.
    kind RelativePermeability: Dimensionless;
    /// The relative permeability less one.
    kind MagneticSusceptibility: Dimensionless;
    /// Magnetization times the permeability of vacuum.
    kind MagneticPolarization: MagneticFluxDensity;
    /// The magnetic field strength that brings a magnetized material's flux density to zero.
    kind scalar Coercivity: MagneticFieldStrength;
    /// Another name for `Coercivity`.
    CoerciveFieldStrength = Coercivity;
    /// The voltage across a source when no current flows.
    kind SourceVoltage: Voltage;
    /// Another name for `SourceVoltage`.
    SourceTension = SourceVoltage;
    /// The scalar whose gradient, negated, is a magnetic field strength without curl.
    kind MagneticPotential: ElectricCurrent;
    /// Magnetic field strength integrated along a path.
    kind MagneticTension: ElectricCurrent;
    /// Magnetic field strength integrated around a closed path.
    kind MagnetomotiveForce: ElectricCurrent;
    /// How many turns a coil has.
    kind NumberOfTurnsInAWinding: Dimensionless;
    /// Another name for `Inductance`.
    SelfInductance = Inductance;
    /// The flux linked with one circuit per current in another.
    kind MutualInductance: Inductance;
    /// A mutual inductance over the geometric mean of the two self-inductances.
    kind CouplingFactor: Dimensionless;
    /// One less the square of the coupling factor.
    kind LeakageFactor: Dimensionless;
    /// Voltage times current at one instant.
    kind ElectromagnetismPower: Power;
    /// Another name for `ElectromagnetismPower`.
    InstantaneousPower = ElectromagnetismPower;
    /// The phase of a sinusoidal voltage less that of the current.
    kind PhaseDifference: PhaseAngle;
    /// The size and phase of a sinusoidal current; hold it in a complex number.
    kind ElectricCurrentPhasor: ElectricCurrent;
    /// The size and phase of a sinusoidal voltage; hold it in a complex number.
    kind VoltagePhasor: Voltage;
    /// Another name for `VoltagePhasor`.
    ElectricTensionPhasor = VoltagePhasor;
    /// The field E over the field H of a plane wave in vacuum.
    kind ImpedanceOfVacuum: Impedance;
    /// Another name for `ImpedanceOfVacuum`.
    WaveImpedanceInVacuum = ImpedanceOfVacuum;
    /// The real part of an impedance.
    kind ResistanceToAlternatingCurrent: Impedance;
    /// The imaginary part of an impedance.
    kind Reactance: Impedance;
    /// The modulus of an impedance.
    kind ApparentImpedance: Impedance;
    /// One over the impedance of vacuum.
    kind AdmittanceOfVacuum: Admittance;
    /// The real part of an admittance.
    kind ConductanceForAlternatingCurrent: Conductance;
    /// The imaginary part of an admittance.
    kind Susceptance: Admittance;
    /// The modulus of an admittance.
    kind ApparentAdmittance: Admittance;
    /// The size of a reactance over the resistance in series with it.
    kind QualityFactor: Dimensionless;
    /// One over the quality factor.
    kind LossFactor: Dimensionless;
    /// The angle whose tangent is the loss factor.
    kind LossAngle: AngularMeasure;
    /// Instantaneous power, averaged over a period.
    kind ActivePower: Power;
    /// The size of the active power over the apparent power.
    kind PowerFactor: Dimensionless;
    /// The root of the difference between the squares of apparent and active power.
    kind NonActivePower: ApparentPower;
    /// Instantaneous power integrated over time.
    kind ActiveEnergy: Energy;

    // Light and radiation

    /// The phase speed of light in matter.
    kind SpeedOfLightInAMedium: Speed;
    /// The speed of light in vacuum over that in a medium.
    kind RefractiveIndex: Dimensionless;
    /// Energy carried by electromagnetic waves.
    kind RadiantEnergy: Energy;
    /// Radiant energy per time.
    kind RadiantFlux: Power;
    /// Another name for `RadiantFlux`.
    RadiantPower = RadiantFlux;
    /// Another name for `SpectralRadiantFlux`.
    SpectralRadiantPower = SpectralRadiantFlux;
    /// Luminous flux over the radiant flux that carries it.
    kind LuminousEfficacyOfRadiation: LuminousEfficacy;
    /// The luminous efficacy of radiation of one wavelength.
    kind SpectralLuminousEfficacy: LuminousEfficacyOfRadiation;
    /// The spectral luminous efficacy where the eye is most sensitive.
    kind MaximumLuminousEfficacy: LuminousEfficacyOfRadiation;
    /// The luminous flux of a lamp over the power that it draws.
    kind LuminousEfficacyOfSource: LuminousEfficacy;
    /// The luminous efficacy of radiation over its greatest possible value.
    kind LuminousEfficiency: Dimensionless;
    /// The luminous efficiency of radiation of one wavelength.
    kind SpectralLuminousEfficiency: LuminousEfficiency;
    /// The Planck constant times a photon's frequency.
    kind PhotonEnergy: Energy;
    /// A count of photons.
    kind PhotonNumber: Dimensionless;
    /// The temperature of a black body whose light has the same chromaticity.
    kind ColourTemperature: ThermodynamicTemperature;
    /// The temperature of the black body whose light is nearest in chromaticity.
    kind CorrelatedColourTemperature: ThermodynamicTemperature;
    /// A surface's radiant exitance over that of a black body at the same temperature.
    kind Emissivity: Dimensionless;
    /// Emissivity at one wavelength.
    kind SpectralEmissivity: Emissivity;
    /// The share of incident radiant flux that is absorbed.
    kind Absorptance: Dimensionless;
    /// The share of incident luminous flux that is absorbed.
    kind LuminousAbsorptance: Dimensionless;
    /// The share of incident radiant flux that is reflected.
    kind Reflectance: Dimensionless;
    /// The share of incident luminous flux that is reflected.
    kind LuminousReflectance: Dimensionless;
    /// The share of incident radiant flux that passes through.
    kind Transmittance: Dimensionless;
    /// The share of incident luminous flux that passes through.
    kind LuminousTransmittance: Dimensionless;
    /// A surface's radiance over that of a perfect diffuser in the same light.
    kind RadianceFactor: Dimensionless;
    /// A surface's luminance over that of a perfect diffuser in the same light.
    kind LuminanceFactor: Dimensionless;
    /// The flux reflected into a cone over what a perfect diffuser would send there.
    kind ReflectanceFactor: Dimensionless;
    /// The share of a beam that is absorbed per length.
    kind LinearAbsorptionCoefficient: LinearAttenuationCoefficient;
    /// The linear absorption coefficient over density.
    kind MassAbsorptionCoefficient: MassAttenuationCoefficient;

    // Atomic and nuclear physics

    /// The weight that turns an absorbed dose into a dose equivalent.
    kind IonizingRadiationQualityFactor: Dimensionless;

    // Information science and technology

    /// The traffic intensity that there would be if no call were turned away.
    kind TrafficOfferedIntensity: TrafficIntensity;
    /// The traffic intensity that is in fact served.
    kind TrafficCarriedIntensity: TrafficIntensity;
    /// Another name for `TrafficCarriedIntensity`.
    TrafficLoad = TrafficCarriedIntensity;
    /// The number of those waiting, averaged over time.
    kind MeanQueueLength: Dimensionless;
    /// The chance that an attempted call is turned away.
    kind LossProbability: Dimensionless;
    /// The chance that an attempted call has to wait.
    kind WaitingProbability: Dimensionless;
    /// Another name for `CallIntensity`.
    CallingRate = CallIntensity;
    /// Answered calls per time.
    kind CompletedCallIntensity: CallIntensity;
    /// The amount of data that a device can hold.
    kind StorageCapacity: Information;
    /// Another name for `StorageCapacity`.
    StorageSize = StorageCapacity;
    /// The number of bits that would give a store as many states as it has.
    kind EquivalentBinaryStorageCapacity: StorageCapacity;
    /// The time that sending one element of data takes.
    kind PeriodOfDataElements: PeriodDuration;
    /// Bits sent per time.
    kind BinaryDigitRate: TransferRate;
    /// Another name for `BinaryDigitRate`.
    BitRate = BinaryDigitRate;
    /// Another name for `BinaryDigitRate`.
    EquivalentBitRate = BinaryDigitRate;
    /// The time that sending one bit takes.
    kind PeriodOfBinaryDigits: PeriodDuration;
    /// Another name for `PeriodOfBinaryDigits`.
    BitPeriod = PeriodOfBinaryDigits;
    /// The bit rate that would carry as much as a given transfer rate.
    kind EquivalentBinaryDigitRate: BinaryDigitRate;
    /// Another name for `ModulationRate`.
    LineDigitRate = ModulationRate;
    /// The power of the error that rounding a signal to steps brings in.
    kind QuantizingDistortionPower: Power;
    /// The power of a transmitter's wave when it is not modulated.
    kind CarrierPower: Power;
    /// Carrier power times the period of one bit.
    kind SignalEnergyPerBinaryDigit: Energy;
    /// The chance that an element of data is received wrongly.
    kind ErrorProbability: Dimensionless;
    /// The number of places in which two words of equal length differ.
    kind HammingDistance: Dimensionless;
    /// The rate at which a digital circuit's clock ticks.
    kind ClockFrequency: Frequency;
    /// Another name for `ClockFrequency`.
    ClockRate = ClockFrequency;
    /// The logarithm of the number of exclusive choices, as a plain number.
    kind DecisionContent: Dimensionless;
}

units_core::unit! {
    #[doc(hidden)]
    pub mod tables for Isq;
    include crate::units;
}

/// The SI's registry, with these kinds too.
pub use tables::REGISTRY;
