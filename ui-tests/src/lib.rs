//! The mistakes are in `cases/`, in a folder for each sort.
