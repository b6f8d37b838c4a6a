#version 460
// features: vulkanMemoryModel
// vulkan: 1.1
#pragma use_vulkan_memory_model
#extension GL_KHR_memory_scope_semantics : require
layout(binding = 0) buffer Storage { uint n; };
void main() { n = 1u; }
