// Stands in for libvulkan.so.1, and passes every call on to the real loader at REAL_LOADER.
//
// The creating command whose turn is FAIL_AT, counted from 1, fails instead. The command named in
// SKIP does nothing, which plants a leak. The validation layers report leaked objects, but not a
// leaked instance, so this file reports that.

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

static int turn, live_instances;

static int fails(const char *name) {
    if (++turn != atoi(getenv("FAIL_AT"))) return 0;
    fprintf(stderr, "failing %s\n", name);
    return 1;
}

__attribute__((destructor)) static void report(void) {
    if (live_instances != 0) printf("leaked an instance\n");
}

// The commands whose four parameters are all pointers.
#define CREATING(X) \
    X(vkAllocateMemory) X(vkCreateBuffer) X(vkCreateCommandPool) X(vkCreateDescriptorPool) \
    X(vkCreateDescriptorSetLayout) X(vkCreateDevice) X(vkCreateFence) X(vkCreateFramebuffer) \
    X(vkCreateImage) X(vkCreateImageView) X(vkCreatePipelineLayout) X(vkCreateRenderPass) \
    X(vkCreateSemaphore) X(vkCreateShaderModule) X(vkCreateSwapchainKHR) X(vkCreateXlibSurfaceKHR)
#define ALLOCATING(X) X(vkAllocateCommandBuffers) X(vkAllocateDescriptorSets)
#define PIPELINES(X) X(vkCreateComputePipelines) X(vkCreateGraphicsPipelines)

#define HOOK(name, parameters, arguments) \
    static VkResult (*real_##name) parameters; \
    static VkResult hook_##name parameters { \
        return fails(#name) ? VK_ERROR_OUT_OF_HOST_MEMORY : real_##name arguments; \
    }
#define HOOK_CREATING(name) HOOK(name, (void *a, void *b, void *c, void *d), (a, b, c, d))
#define HOOK_ALLOCATING(name) HOOK(name, (void *a, void *b, void *c), (a, b, c))
#define HOOK_PIPELINES(name) \
    HOOK(name, (void *a, VkPipelineCache b, uint32_t c, void *d, void *e, void *f), (a, b, c, d, e, f))
CREATING(HOOK_CREATING)
ALLOCATING(HOOK_ALLOCATING)
PIPELINES(HOOK_PIPELINES)

static PFN_vkCreateInstance real_vkCreateInstance;
static VkResult hook_vkCreateInstance(const void *info, const void *allocator, VkInstance *instance) {
    live_instances++;
    return real_vkCreateInstance(info, allocator, instance);
}

static PFN_vkDestroyInstance real_vkDestroyInstance;
static void hook_vkDestroyInstance(VkInstance instance, const void *allocator) {
    live_instances--;
    real_vkDestroyInstance(instance, allocator);
}

static void nothing(void) {}

static PFN_vkGetDeviceProcAddr real_vkGetDeviceProcAddr;
static PFN_vkVoidFunction hook_vkGetDeviceProcAddr(VkDevice device, const char *name);

static PFN_vkVoidFunction hooked(const char *name, PFN_vkVoidFunction real) {
    if (real == NULL) return NULL;
    if (getenv("SKIP") != NULL && strcmp(name, getenv("SKIP")) == 0) return nothing;
#define REPLACE(command) \
    if (strcmp(name, #command) == 0) { \
        real_##command = (void *)real; \
        return (PFN_vkVoidFunction)hook_##command; \
    }
    CREATING(REPLACE) ALLOCATING(REPLACE) PIPELINES(REPLACE)
    REPLACE(vkCreateInstance) REPLACE(vkDestroyInstance) REPLACE(vkGetDeviceProcAddr)
    return real;
}

static PFN_vkVoidFunction hook_vkGetDeviceProcAddr(VkDevice device, const char *name) {
    return hooked(name, real_vkGetDeviceProcAddr(device, name));
}

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
    static PFN_vkGetInstanceProcAddr real;
    if (real == NULL) real = dlsym(dlopen(getenv("REAL_LOADER"), RTLD_NOW), "vkGetInstanceProcAddr");
    return hooked(name, real(instance, name));
}
