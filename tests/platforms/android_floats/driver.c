/* A driver that prints its arguments. VKAPI_ATTR is Khronos's, as it is on Android. */
#include <stdio.h>
#include <string.h>

#define __ANDROID__ 1
#include <vulkan/vk_platform.h>

typedef void (*Command)(void);
void call_commands(int through_wrappers);

static VKAPI_ATTR void vkCmdSetLineWidth(size_t commands, float width) {
    printf("line width %zu %g\n", commands, width);
}

static VKAPI_ATTR void vkCmdSetDepthBias(size_t commands, float constant, float clamp, float slope) {
    printf("depth bias %zu %g %g %g\n", commands, constant, clamp, slope);
}

static VKAPI_ATTR void vkCmdSetDepthBounds(size_t commands, float min, float max) {
    printf("depth bounds %zu %g %g\n", commands, min, max);
}

static VKAPI_ATTR void vkCmdSetExtraPrimitiveOverestimationSizeEXT(size_t commands, float size) {
    printf("overestimation %zu %g\n", commands, size);
}

static VKAPI_ATTR void vkSetDeviceMemoryPriorityEXT(size_t device, uint64_t memory, float priority) {
    printf("priority %zu %#llx %g\n", device, memory, priority);
}

Command find_command(const char* name) {
#define OFFER(command) if (!strcmp(name, #command)) return (Command)command
    OFFER(vkCmdSetLineWidth);
    OFFER(vkCmdSetDepthBias);
    OFFER(vkCmdSetDepthBounds);
    OFFER(vkCmdSetExtraPrimitiveOverestimationSizeEXT);
    OFFER(vkSetDeviceMemoryPriorityEXT);
    return NULL;
}

int main(int count, char** arguments) {
    call_commands(!strcmp(arguments[1], "wrappers"));
}
