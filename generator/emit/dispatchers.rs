//! Emits `Entry`, `Instance` and `Device`, those of the core and those of extensions.

use super::{ident, wrappers, Emitter};
use crate::choices::Part;
use crate::lower::{Constructors, Dispatcher, Table};
use crate::registry::Level;
use crate::side::docs::LinkScope;
use proc_macro2::{Ident, TokenStream};
use quote::{quote, ToTokens};

pub(super) fn of_extension(
    emitter: &Emitter,
    dispatcher: &Dispatcher,
    extension: &str,
) -> TokenStream {
    let name = ident(dispatcher.level.dispatcher());
    let table = &dispatcher.tables[0];
    let (field, table_name) = (ident(&table.field), ident(&table.name));
    let doc = emitter
        .doc(|_| format!("The commands of `{extension}` that are loaded for one [`vk::{name}`]."));
    let wrappers = wrappers_of(emitter, dispatcher.level, table, LinkScope::EXTENSION);
    quote! {
        #doc
        #[derive(Clone)]
        pub struct #name { handle: vk::#name, #field: #table_name, commands: vk_support::Commands, }
        vk_support::vk_extension_dispatcher!(#name);
        #wrappers
    }
}

pub(super) fn wrappers_of(
    emitter: &Emitter,
    level: Level,
    table: &Table,
    scope: LinkScope,
) -> Option<TokenStream> {
    let name = ident(level.dispatcher());
    let wrappers = table.slots.iter().flat_map(|slot| {
        slot.wrappers
            .iter()
            .map(move |wrapper| wrappers::emit(emitter, table, slot, wrapper, scope))
    });
    (!table.slots.is_empty()).then(|| quote!(impl #name { #(#wrappers)* }))
}

/// Emits a core dispatcher and its methods, apart from the wrappers.
pub(super) fn of_core(emitter: &Emitter, dispatcher: &Dispatcher) -> TokenStream {
    let name = ident(dispatcher.level.dispatcher());
    let stored: Vec<&Table> = dispatcher.tables.iter().filter(|table| table.is_stored).collect();
    let fields: Vec<Ident> = stored.iter().map(|table| ident(&table.field)).collect();
    let types = stored.iter().map(|table| ident(&table.name));
    let is_entry = dispatcher.level == Level::Global;
    let doc = if is_entry {
        emitter.doc_text("The Vulkan library, with the commands that need no instance.")
    } else {
        emitter.doc(|_| format!("A [`vk::{name}`] with its core commands."))
    };
    let handle = (!is_entry).then(|| quote!(handle: vk::#name,));
    let queries = Queries::of(emitter, dispatcher.level);
    let queries_field = queries.field();
    let loading = if is_entry {
        entry_loading(&fields[1..])
    } else {
        loading(emitter, &name, &fields, &queries)
    };
    let from_parts = (1..=stored.len())
        .filter_map(|count| from_parts(emitter, dispatcher.level, &stored, count));
    let getters = stored.iter().map(|table| {
        let (getter, field, ty) = (ident(&table.getter), ident(&table.field), ident(&table.name));
        let doc =
            emitter.doc(|_| format!("Returns the raw function pointers of {}.", table.provider));
        quote!(#doc #[inline] pub fn #getter(&self) -> &#ty { &self.#field })
    });
    let has_doc = emitter.doc_text(
        "Returns `true` if the command with this C name belongs to this type and was loaded.",
    );
    quote! {
        #doc
        #[derive(Clone)]
        pub struct #name { #handle #queries_field #(#fields: #types,)* }
        impl #name {
            #loading
            #(#from_parts)*
            #(#getters)*
            #has_doc
            #[inline]
            pub fn has_command(&self, name: &CStr) -> bool { [#(vk_support::Table::has(&self.#fields, name)),*].contains(&true) }
        }
    }
}

/// The field in which `Instance` keeps the commands for the part `requirements`. Holds the field's
/// `#[cfg]`, or `None` if there is no such field.
struct Queries(Option<TokenStream>);

impl Queries {
    fn of(emitter: &Emitter, level: Level) -> Self {
        let is_there = level == Level::Instance && emitter.api.requirements.is_some();
        Self(is_there.then(|| emitter.feature(Part::Requirements.name()).unwrap_or_default()))
    }

    fn field(&self) -> Option<TokenStream> {
        self.0.as_ref().map(|gate| quote!(#gate pub(super) queries: super::requirements::Queries,))
    }

    fn value(&self, constructor: TokenStream) -> Option<TokenStream> {
        self.0
            .as_ref()
            .map(|gate| quote!(#gate queries: super::requirements::Queries::#constructor,))
    }
}

fn entry_loading(fields: &[Ident]) -> TokenStream {
    quote! {
        #[inline]
        fn with_tables(static_fn: StaticFn, find: &mut dyn FnMut(&CStr) -> Ptr) -> Self {
            Self { static_fn, #(#fields: vk_support::load(find),)* }
        }
    }
}

fn loading(emitter: &Emitter, name: &Ident, fields: &[Ident], queries: &Queries) -> TokenStream {
    let queries = queries.value(quote!(load(&mut find)));
    let load_doc = emitter.doc_text(
        "Loads the core commands through `find`.\n\n# Safety\n\n\
         `find` must return the named command's address for `handle`, or null.",
    );
    let handle_doc = emitter.doc_text("Returns the handle that the commands were loaded for.");
    quote! {
        #load_doc
        pub unsafe fn load_with(mut find: impl FnMut(&CStr) -> *const c_void, handle: vk::#name) -> Self {
            Self { handle, #queries #(#fields: vk_support::load(&mut find),)* }
        }
        #handle_doc
        #[inline]
        pub fn handle(&self) -> vk::#name { self.handle }
    }
}

/// Emits the constructor that takes the first `count` tables, and leaves the later ones empty.
fn from_parts(
    emitter: &Emitter,
    level: Level,
    tables: &[&Table],
    count: usize,
) -> Option<TokenStream> {
    let (given, later) = tables.split_at(count);
    let Constructors { version, name, safe_name } = given[count - 1].constructors.as_ref()?;
    let doc = emitter.doc(|_| format!("Creates a value from the function tables up to {version}. Later commands are treated as not loaded.\n\n# Safety\n\n\
     The tables must have been loaded for the same object, which must be alive."));
    let safe_doc =
        emitter.doc(|_| format!("The same as [`Self::{name}`], but not marked as `unsafe`."));
    let note = format!("a wrong table or handle makes safe code crash; use the unsafe `{name}`");
    let (name, safe_name, dispatcher) = (ident(name), ident(safe_name), ident(level.dispatcher()));
    let handle = (level != Level::Global).then(|| (ident("handle"), quote!(vk::#dispatcher)));
    let tables =
        given.iter().map(|table| (ident(&table.field), ident(&table.name).into_token_stream()));
    let (fields, types): (Vec<_>, Vec<_>) = handle.into_iter().chain(tables).unzip();
    let later = later.iter().map(|table| ident(&table.field));
    let queries = Queries::of(emitter, level).value(quote!(default()));
    Some(quote! {
        #doc
        #[inline]
        pub unsafe fn #name(#(#fields: #types),*) -> Self {
            Self { #queries #(#fields,)* #(#later: vk_support::load(&mut |_| core::ptr::null()),)* }
        }
        vk_support::vk_unchecked!(
            #note,
            #safe_doc
            #[inline]
            pub fn #safe_name(#(#fields: #types),*) -> Self { unsafe { Self::#name(#(#fields),*) } }
        );
    })
}
