#version 460
// features: shaderSubgroupRotate shaderSubgroupRotateClustered
// vulkan: 1.1
// glslang: 15
#extension GL_KHR_shader_subgroup_rotate : require
layout(binding = 0) buffer Storage { uint n; };
void main() { n = subgroupClusteredRotate(n, 1u, 4u); }
