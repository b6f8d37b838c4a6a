#version 460
// features: shaderSharedFloat32Atomics vulkanMemoryModel
// vulkan: 1.1
#pragma use_vulkan_memory_model
#extension GL_EXT_shader_atomic_float : require
#extension GL_KHR_memory_scope_semantics : require
shared float x;
void main() { atomicStore(x, 1.0, gl_ScopeWorkgroup, 0, 0); }
