units_core::unit! {
    /// Navigation, and the measures on the US survey foot, which was retired in 2023.
    pub mod survey;

    Length {
        nautical_mile "nmi" = 1852 m, also "NM";
        survey_foot "survey_ft" = 1200/3937 m, plural "survey feet", text "ftUS", "ft (US survey)";
        survey_fathom "survey_ftm" = 6 survey_ft;
        survey_rod "survey_rd" = 16.5 survey_ft;
        survey_chain "survey_ch" = 66 survey_ft, text "ch (US survey)";
        survey_mile "survey_mi" = 5280 survey_ft, text "mi (US survey)";
    }
    Area {
        survey_acre "survey_ac" = 10 survey_ch^2;
    }
    Speed {
        knot "kn" = nmi/h, also "kts", text "kt";
    }
}
