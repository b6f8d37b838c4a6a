#version 460
// features: none
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_arithmetic : require
layout(binding = 0) buffer Storage { int n; };
void main() { n = subgroupAdd(n); }
