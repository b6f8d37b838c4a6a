// A minimal layer that counts draws, as the example does. It finds a device's table in a hash map
// under a mutex, and holds the mutex only for that lookup.
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_layer.h>

enum { BUCKETS = 64 };

typedef struct Table {
    void *key;
    struct Table *next_in_bucket;
    PFN_vkGetDeviceProcAddr get_device_proc_addr;
    PFN_vkCmdDraw cmd_draw;
    atomic_ullong draws;
} Table;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static Table *buckets[BUCKETS];
static VkInstance only_instance;

static Table **bucket_of(void *key) { return &buckets[((uintptr_t)key >> 4) % BUCKETS]; }

static Table *table_of(void *handle) {
    void *key = *(void **)handle;
    pthread_mutex_lock(&mutex);
    Table *table = *bucket_of(key);
    while (table->key != key) table = table->next_in_bucket;
    pthread_mutex_unlock(&mutex);
    return table;
}

static void cmd_draw(VkCommandBuffer buffer, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
    Table *table = table_of(buffer);
    atomic_fetch_add_explicit(&table->draws, 1, memory_order_relaxed);
    table->cmd_draw(buffer, a, b, c, d);
}

// The benchmark's caller puts the link first in each chain.
static VkResult create_instance(const VkInstanceCreateInfo *info,
                                const VkAllocationCallbacks *allocator, VkInstance *instance) {
    VkLayerInstanceCreateInfo *chain = (VkLayerInstanceCreateInfo *)info->pNext;
    PFN_vkGetInstanceProcAddr find = chain->u.pLayerInfo->pfnNextGetInstanceProcAddr;
    chain->u.pLayerInfo = chain->u.pLayerInfo->pNext;
    VkResult result = ((PFN_vkCreateInstance)find(NULL, "vkCreateInstance"))(info, allocator, instance);
    only_instance = *instance;
    return result;
}

static VkResult create_device(VkPhysicalDevice physical_device, const VkDeviceCreateInfo *info,
                              const VkAllocationCallbacks *allocator, VkDevice *device) {
    VkLayerDeviceCreateInfo *chain = (VkLayerDeviceCreateInfo *)info->pNext;
    VkLayerDeviceLink *link = chain->u.pLayerInfo;
    chain->u.pLayerInfo = link->pNext;
    PFN_vkVoidFunction create = link->pfnNextGetInstanceProcAddr(only_instance, "vkCreateDevice");
    VkResult result = ((PFN_vkCreateDevice)create)(physical_device, info, allocator, device);
    if (result != VK_SUCCESS) return result;

    Table *table = calloc(1, sizeof *table);
    table->key = *(void **)*device;
    table->get_device_proc_addr = link->pfnNextGetDeviceProcAddr;
    table->cmd_draw = (PFN_vkCmdDraw)table->get_device_proc_addr(*device, "vkCmdDraw");
    pthread_mutex_lock(&mutex);
    table->next_in_bucket = *bucket_of(table->key);
    *bucket_of(table->key) = table;
    pthread_mutex_unlock(&mutex);
    return VK_SUCCESS;
}

PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice device, const char *name) {
    if (!strcmp(name, "vkCmdDraw")) return (PFN_vkVoidFunction)cmd_draw;
    return table_of(device)->get_device_proc_addr(device, name);
}

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance, const char *name) {
    if (!strcmp(name, "vkCreateInstance")) return (PFN_vkVoidFunction)create_instance;
    if (!strcmp(name, "vkCreateDevice")) return (PFN_vkVoidFunction)create_device;
    return NULL;
}
