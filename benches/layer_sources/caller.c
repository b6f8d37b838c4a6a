// caller LIBRARY THREADS CALLS: prints the nanoseconds that one vkCmdDraw takes through a layer, when
// each thread records into its own command buffer of one device, and the driver only counts.
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <vulkan/vk_layer.h>

enum { MAX_THREADS = 8 };

// Aligned, so that two threads share no cache line.
typedef struct {
    _Alignas(128) void *key;
    long draws;
} Object;

static Object instance = {.key = &instance}, physical_device = {.key = &instance};
static Object device = {.key = &device}, buffers[MAX_THREADS];
static PFN_vkCmdDraw hooked_draw;
static long calls;

static void draw(VkCommandBuffer buffer, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
    ((Object *)buffer)->draws++;
}

static VkResult create_instance(const void *info, const void *allocator, void **output) {
    *output = &instance;
    return VK_SUCCESS;
}

static VkResult create_device(void *parent, const void *info, const void *allocator, void **output) {
    *output = &device;
    return VK_SUCCESS;
}

static VkResult list_extensions(void *parent, const char *layer, uint32_t *count, void *array) {
    *count = 0;
    return VK_SUCCESS;
}

static void get_properties(void *parent, VkPhysicalDeviceProperties *properties) {
    properties->apiVersion = VK_API_VERSION_1_0;
}

static PFN_vkVoidFunction find(const char *name) {
    if (!strcmp(name, "vkCreateInstance")) return (PFN_vkVoidFunction)create_instance;
    if (!strcmp(name, "vkCreateDevice")) return (PFN_vkVoidFunction)create_device;
    if (!strcmp(name, "vkEnumerateDeviceExtensionProperties")) return (PFN_vkVoidFunction)list_extensions;
    if (!strcmp(name, "vkGetPhysicalDeviceProperties")) return (PFN_vkVoidFunction)get_properties;
    if (!strcmp(name, "vkCmdDraw")) return (PFN_vkVoidFunction)draw;
    return NULL;
}

static PFN_vkVoidFunction find_for_instance(VkInstance handle, const char *name) { return find(name); }
static PFN_vkVoidFunction find_for_device(VkDevice handle, const char *name) { return find(name); }

// Creates an instance and a device through the layer, and returns its vkCmdDraw.
static PFN_vkCmdDraw load(void *library) {
    PFN_vkGetInstanceProcAddr of_instance = dlsym(library, "vkGetInstanceProcAddr");
    PFN_vkGetDeviceProcAddr of_device = dlsym(library, "vkGetDeviceProcAddr");
    VkInstance instance = NULL;
    VkDevice device = NULL;

    VkLayerInstanceLink instance_link = {NULL, find_for_instance, NULL};
    VkLayerInstanceCreateInfo instance_chain = {
        VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, NULL, VK_LAYER_LINK_INFO, {&instance_link}};
    VkInstanceCreateInfo instance_info = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, &instance_chain};
    ((PFN_vkCreateInstance)of_instance(NULL, "vkCreateInstance"))(&instance_info, NULL, &instance);

    VkLayerDeviceLink device_link = {NULL, find_for_instance, find_for_device};
    VkLayerDeviceCreateInfo device_chain = {
        VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO, NULL, VK_LAYER_LINK_INFO, {&device_link}};
    VkDeviceCreateInfo device_info = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &device_chain};
    PFN_vkCreateDevice create = (PFN_vkCreateDevice)of_instance(instance, "vkCreateDevice");
    create((VkPhysicalDevice)&physical_device, &device_info, NULL, &device);
    return (PFN_vkCmdDraw)of_device(device, "vkCmdDraw");
}

static void *record(void *buffer) {
    for (long call = 0; call < calls; call++) hooked_draw(buffer, 3, 1, 0, 0);
    return NULL;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int count, char **arguments) {
    void *library = count == 4 ? dlopen(arguments[1], RTLD_NOW) : NULL;
    int threads = library ? atoi(arguments[2]) : 0;
    if (threads < 1 || threads > MAX_THREADS) return 2;
    calls = atol(arguments[3]);
    hooked_draw = load(library);
    if (hooked_draw == draw) return 3;

    pthread_t handles[MAX_THREADS];
    double start = now();
    for (int index = 0; index < threads; index++) {
        buffers[index].key = &device;
        pthread_create(&handles[index], NULL, record, &buffers[index]);
    }
    for (int index = 0; index < threads; index++) {
        pthread_join(handles[index], NULL);
        if (buffers[index].draws != calls) return 4;
    }
    printf("%f\n", (now() - start) / calls);
}
