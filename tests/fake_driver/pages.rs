//! A wrapper's page describes the wrapper, and not the C command.

use crate::support::assert_contains;
use crate::wrappers::{self, Wrapper};

fn page(wrapper: &Wrapper) -> String {
    let text = |attribute: &syn::Attribute| match &attribute.meta.require_name_value().ok()?.value {
        syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) => Some(text.value()),
        _ => None,
    };
    let page: String = wrapper.function.attrs.iter().filter_map(text).collect();
    page.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn parameters(wrapper: &Wrapper) -> Vec<String> {
    let name = |input: &syn::FnArg| match input {
        syn::FnArg::Typed(syn::PatType { pat, .. }) => match &**pat {
            syn::Pat::Ident(name) => Some(name.ident.to_string()),
            _ => None,
        },
        syn::FnArg::Receiver(_) => Some("self".to_owned()),
    };
    wrapper.function.sig.inputs.iter().filter_map(name).collect()
}

/// The first word of each piece of code that starts like a variable.
fn variables(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split('`').skip(1).step_by(2);
    let variables =
        pieces.filter(|piece| piece.starts_with(|first: char| first.is_ascii_lowercase()));
    variables.filter_map(|piece| piece.split(['.', '[', ' ', '(']).next())
}

/// The names of the C parameters, without case, underscores or `p`.
fn c_parameters(page: &str) -> Vec<String> {
    let list =
        page.split_once("```c").map_or("", |(_, code)| code.split(['(', ')']).nth(1).unwrap());
    let name = |declaration: &str| {
        let name = declaration.split('[').next()?.rsplit([' ', '*']).next()?;
        let stem = name.trim_start_matches('p');
        Some(if stem.starts_with(char::is_uppercase) { stem } else { name }.to_lowercase())
    };
    list.split(',').filter_map(name).collect()
}

#[test]
fn no_page_names_a_parameter_that_its_wrapper_lacks() {
    let mut lacked = 0;
    for wrapper in wrappers::all() {
        let (page, taken) = (page(&wrapper), parameters(&wrapper));
        let mut absent = c_parameters(&page);
        absent.retain(|name| !taken.iter().any(|own| own.replace('_', "") == *name));
        lacked += absent.len();
        let prose = page.replace("```c", "`").replace("```", "`");
        for variable in variables(&prose) {
            assert!(
                !absent.contains(&variable.replace('_', "")),
                "{} names `{variable}`",
                wrapper.command
            );
        }
    }
    assert!(lacked > 800, "only {lacked} such parameters were recognised");
}

#[test]
fn a_page_promises_exactly_the_checks_that_its_wrapper_makes() {
    let mut promised = 0;
    for wrapper in wrappers::all() {
        let page = page(&wrapper);
        let section =
            page.split_once("# Panics").map_or("", |(_, rest)| rest.split(" # ").next().unwrap());
        let subjects: Vec<&str> = section
            .split(" - ")
            .skip(1)
            .map(|entry| variables(entry).find(|&name| name != "p_next").unwrap())
            .collect();
        let calls = wrapper.text.split("vk_support::check_").skip(1);
        let checked: Vec<&str> = calls
            .filter_map(|call| {
                call.split_once('(')?
                    .1
                    .trim_start_matches(['"', '*', ' ', '\n'])
                    .split(['"', ',', ')'])
                    .next()
            })
            .collect();
        assert_eq!(subjects, checked, "{}", wrapper.command);
        promised += subjects.len();
    }
    assert!(promised > 100, "only {promised} checks were recognised");
}

#[test]
fn what_must_stay_alive_stands_under_safety() {
    let wrappers = wrappers::all();
    let safety = |command: &str| {
        let wrapper = wrappers.iter().find(|wrapper| wrapper.command == command).unwrap();
        page(wrapper).split_once("# Safety").unwrap().1.to_owned()
    };
    assert_contains(
        &safety("vkCreateRayTracingPipelinesKHR"),
        &["keep `create_infos` and `allocator` alive", "use after free"],
    );
    assert_contains(&safety("vkCopyMicromapEXT"), &["keep `info` alive"]);
    assert_contains(&safety("vkCreateDebugUtilsMessengerEXT"), &["callbacks of `create_info`"]);
    assert_contains(&safety("vkGetShaderBinaryDataEXT"), &["AlignedBytes"]);
}
