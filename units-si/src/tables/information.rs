units_core::unit! {
    /// Amounts and rates of data.
    pub mod information;

    Information {
        bit "bit" = 1, prefixes [kilo, mega, giga, tera, peta, exa, binary],
            text "b", text symbol "bits", text prefixes [zetta, yotta];
        nibble "nibble" = 4 bit;
        /// `kB` is 1000 bytes, and `KiB` is 1024.
        byte "B" = 8 bit, prefixes [kilo, mega, giga, tera, peta, exa, binary], also "octet",
            text "o", text symbol "byte", "bytes", "Byte", "Bytes", text prefixes [zetta, yotta];
    }
    InformationRate {
        bit_per_second "bps" = bit/s, prefixes [kilo, mega, giga, tera], text prefixes [peta, exa, binary];
    }
    ModulationRate {
        baud "Bd" = 1/s, prefixes [kilo, mega], plural "baud", text prefixes [giga];
    }
}
