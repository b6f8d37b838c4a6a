//! Every structure that points to anything has a lifetime. `compile_fail` shows what that prevents.

use crate::support::{read, root};

#[test]
fn every_structure_with_a_pointer_has_a_lifetime() {
    let entries =
        |folder| std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let source: String =
        entries(root().join("generated/src/vk")).flat_map(entries).map(read).collect();
    let (mut with_pointers, mut without_lifetime) = (0, Vec::new());
    for definition in source.split("\npub struct ").skip(1) {
        let (name, rest) = definition.split_once(' ').unwrap();
        let mut fields = rest.lines().take_while(|line| *line != "}");
        let points = |line: &str| ["*const ", "*mut ", "<'"].iter().any(|sign| line.contains(sign));
        if fields.any(|line| line.starts_with("    pub ") && points(line)) {
            with_pointers += 1;
            without_lifetime.extend((!name.ends_with("<'a>")).then_some(name));
        }
    }
    assert!(with_pointers > 1000, "only {with_pointers} were recognised");
    assert_eq!(without_lifetime, [""; 0]);
}
