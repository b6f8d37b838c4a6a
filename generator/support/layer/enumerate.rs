/// The commands that list layers and extensions. Android's loader reads these in place of a manifest.
///
/// Each requires arguments that are valid for the command of its name.
#[allow(clippy::missing_safety_doc)]
impl<L: Layer> EntryPoints<L> {
    #[inline(never)]
    pub unsafe extern "system" fn enumerate_instance_layer_properties(
        count: *mut u32,
        properties: *mut vk::LayerProperties,
    ) -> vk::Result {
        let layer = vk::LayerProperties {
            layer_name: fixed_string(L::NAME.to_bytes()),
            spec_version: L::API_VERSION,
            implementation_version: L::VERSION,
            description: fixed_string(L::DESCRIPTION.as_bytes()),
        };
        // SAFETY: the caller passes a writable `count`, and null or an array of that length.
        unsafe { write_list(&[layer], count, properties) }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_device_layer_properties(
        _: vk::PhysicalDevice,
        count: *mut u32,
        properties: *mut vk::LayerProperties,
    ) -> vk::Result {
        // SAFETY: both commands have the same requirements for `count` and `properties`.
        unsafe { Self::enumerate_instance_layer_properties(count, properties) }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_instance_extension_properties(
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the caller passes null or a C string, a writable `count`, and null or an array of
        // that length.
        unsafe {
            if layer.is_null() || CStr::from_ptr(layer) != L::NAME {
                return vk::Result::ERROR_LAYER_NOT_PRESENT;
            }
            write_extensions(L::INSTANCE_EXTENSIONS, count, properties)
        }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_device_extension_properties(
        physical_device: vk::PhysicalDevice,
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the caller passes null or a live physical device, null or a C string, a writable
        // `count`, and null or an array of that length.
        abort_on_panic::<L, _>(c"vkEnumerateDeviceExtensionProperties", || unsafe {
            let name = if layer.is_null() { c"" } else { CStr::from_ptr(layer) };
            if name == L::NAME {
                return write_extensions(L::DEVICE_EXTENSIONS, count, properties);
            }
            let Some(instance) = L::objects().instances.get(physical_device) else {
                return vk::Result::ERROR_LAYER_NOT_PRESENT;
            };
            if !name.is_empty() {
                let enumerate = instance.next.fp_v1_0().enumerate_device_extension_properties;
                return enumerate(physical_device, layer, count, properties);
            }
            match next_device_extensions(&instance.next, physical_device) {
                Ok(mut extensions) => {
                    L::edit_device_extensions(&instance.state, physical_device, &mut extensions);
                    write_list(&extensions, count, properties)
                }
                Err(error) => error,
            }
        })
    }

    /// Removes the hidden extensions from the results of `vkEnumerateInstanceExtensionProperties`.
    /// An implicit layer's manifest lists this under `pre_instance_functions`.
    #[inline(never)]
    pub unsafe extern "system" fn filter_instance_extensions(
        chain: &InstanceExtensionsChain,
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the loader passes a valid chain, and the application's arguments, which are valid
        // for the command.
        unsafe {
            let next = |count, array| (chain.next_layer)(chain.next_link, layer, count, array);
            let mut extensions = match read_extensions(next) {
                Ok(extensions) => extensions,
                Err(error) => return error,
            };
            let hidden = L::HIDDEN_INSTANCE_EXTENSIONS;
            extensions.retain(|extension| !hidden.iter().any(|name| is_named(extension, name)));
            write_list(&extensions, count, properties)
        }
    }
}

/// Returns the extensions that the layers below and the driver have for `physical_device`.
///
/// # Safety
///
/// The physical device must be alive, and belong to the instance.
unsafe fn next_device_extensions(
    next: &NextInstance,
    physical_device: vk::PhysicalDevice,
) -> VkResult<Vec<vk::ExtensionProperties>> {
    let enumerate = next.fp_v1_0().enumerate_device_extension_properties;
    // SAFETY: the handle is valid, and `read_extensions` passes a count with a matching array.
    read_extensions(|count, array| unsafe { enumerate(physical_device, ptr::null(), count, array) })
}

/// Calls `enumerate` for the count, and again for the list.
fn read_extensions(
    enumerate: impl Fn(*mut u32, *mut vk::ExtensionProperties) -> vk::Result,
) -> VkResult<Vec<vk::ExtensionProperties>> {
    let mut count = 0;
    enumerate(&mut count, ptr::null_mut()).result()?;
    let mut extensions: Vec<vk::ExtensionProperties> = vk_support::defaults(count as usize);
    let result = enumerate(&mut count, extensions.as_mut_ptr());
    if result != vk::Result::INCOMPLETE {
        result.result()?;
    }
    extensions.truncate(count as usize);
    Ok(extensions)
}

fn has_extension(extensions: &[vk::ExtensionProperties], name: &CStr) -> bool {
    extensions.iter().any(|extension| is_named(extension, name))
}

fn is_named(extension: &vk::ExtensionProperties, name: &CStr) -> bool {
    let bytes = extension.extension_name.iter().map(|&character| character as u8);
    bytes.take_while(|&byte| byte != 0).eq(name.to_bytes().iter().copied())
}

/// Writes the properties of `extensions` with `write_list`.
///
/// # Safety
///
/// As for `write_list`.
unsafe fn write_extensions(
    extensions: &[Extension],
    count: *mut u32,
    array: *mut vk::ExtensionProperties,
) -> vk::Result {
    let properties: Vec<_> = extensions.iter().map(Extension::properties).collect();
    // SAFETY: `count` is valid, and `array` is null or has that length.
    unsafe { write_list(&properties, count, array) }
}

/// Writes the number of `items` to `count` if `array` is null. Otherwise copies as many as fit and
/// writes that number, and returns `INCOMPLETE` if some were left out.
///
/// # Safety
///
/// `count` must be writable, and `array` null or an array of `*count` elements.
unsafe fn write_list<T: Copy>(items: &[T], count: *mut u32, array: *mut T) -> vk::Result {
    let mut length = items.len();
    // SAFETY: `count` is writable, and `length` exceeds neither `items` nor the `*count` elements
    // of `array`.
    unsafe {
        if !array.is_null() {
            length = length.min(*count as usize);
            array.copy_from_nonoverlapping(items.as_ptr(), length);
        }
        *count = length as u32;
    }
    if length < items.len() {
        vk::Result::INCOMPLETE
    } else {
        vk::Result::SUCCESS
    }
}
