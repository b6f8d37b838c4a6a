#version 460
// features: shaderStorageBufferArrayDynamicIndexing shaderUniformBufferArrayDynamicIndexing
layout(binding = 0) buffer Storage { uint n; } buffers[2];
layout(binding = 1) uniform Uniforms { uint n; } uniforms[2];
void main() { buffers[gl_WorkGroupID.x].n = uniforms[gl_WorkGroupID.y].n; }
