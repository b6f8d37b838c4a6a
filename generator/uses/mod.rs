//! A side branch: the version and the extensions that a program relies on.
