#version 460
// features: runtimeDescriptorArray shaderUniformBufferUnsizedArray
// vulkan: 1.1
// glslang: 16
#extension GL_EXT_uniform_buffer_unsized_array : require
layout(binding = 1) uniform Uniforms { vec4 values[]; };
layout(binding = 0) buffer Storage { vec4 x; };
void main() { x = values[gl_WorkGroupID.x]; }
