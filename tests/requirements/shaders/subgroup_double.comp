#version 460
// features: shaderFloat64
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_arithmetic : require
layout(binding = 0) buffer Storage { double x; };
void main() { x = subgroupAdd(x); }
