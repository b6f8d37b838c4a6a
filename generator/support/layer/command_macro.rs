/// Declares a `Command` that the registry lacks, so that it can have a hook.
///
/// Call it where the module `layer` is in scope. It defines a type for the command and a structure
/// for its arguments, of which the first must be a dispatchable handle. Aliases follow the name,
/// numbered from 1: `[c"vkSetMarker", 1 => c"vkSetMarkerEXAMPLE"]`.
///
/// ```text
/// layer::declare_command! {
///     unsafe SetMarker: vk::Device = [c"vkSetMarkerEXAMPLE"];
///     fn SetMarkerArgs(queue: vk::Queue, marker: u32) -> vk::Result
/// }
/// ```
///
/// # Safety
///
/// The signature must be the one that applications and other layers use for that name.
macro_rules! vk_layer_declare_command {
    (
        $(#[$attribute:meta])*
        unsafe $command:ident: $level:ty = [$name:literal $(, $alias_index:literal => $alias:literal)* $(,)?];
        fn $args:ident $(<$lifetime:lifetime>)? (
            $handle:ident: $handle_ty:ty $(, $param:ident: $ty:ty)* $(,)?
        ) $(-> $result:ty)?
    ) => {
        $(#[$attribute])*
        pub enum $command {}

        #[doc = concat!("The arguments of [`", stringify!($command), "`].")]
        #[derive(Clone, Copy)]
        pub struct $args $(<$lifetime>)? {
            #[doc = "The object that the command is called on."]
            pub $handle: $handle_ty,
            $(#[doc = "The parameter of that name."] pub $param: $ty,)*
        }

        // SAFETY: every associated item is expanded from the same signature.
        unsafe impl layer::Command for $command {
            const NAMES: &'static [&'static ::core::ffi::CStr] = &[$name $(, $alias)*];
            type Level = $level;
            type Args<'a> = layer::declare_command!(@args $args<'a> $($lifetime)?);
            type Output = layer::declare_command!(@result $($result)?);

            fn entry_point<L: layer::Layer>(alias: usize) -> layer::VoidFunction {
                unsafe extern "system" fn entry<$($lifetime,)? L: layer::Layer, const ALIAS: usize>(
                    $handle: $handle_ty $(, $param: $ty)*
                ) $(-> $result)? {
                    // SAFETY: the application's arguments are valid for the command.
                    unsafe { layer::intercept::<L, $command, ALIAS>($handle, $args { $handle $(, $param)* }) }
                }
                let entries = [entry::<L, 0> as *const () $(, entry::<L, $alias_index> as *const ())*];
                // SAFETY: each entry is the address of a function, and is cast back to the
                // command's signature before it is called.
                unsafe { ::core::mem::transmute::<*const (), layer::VoidFunction>(entries[alias]) }
            }

            #[inline]
            unsafe fn invoke<'a>(function: layer::VoidFunction, args: Self::Args<'a>) -> Self::Output {
                type Function = $(for<$lifetime>)? unsafe extern "system" fn($handle_ty $(, $ty)*) $(-> $result)?;
                // SAFETY: `function` is this command, and the arguments are valid for it.
                unsafe { ::core::mem::transmute::<layer::VoidFunction, Function>(function)(args.$handle $(, args.$param)*) }
            }
        }
    };
    (@args $args:ident<$lifetime:lifetime>) => { $args };
    (@args $args:ident<$lifetime:lifetime> $declared:lifetime) => { $args<$lifetime> };
    (@result) => { () };
    (@result $result:ty) => { $result };
}
