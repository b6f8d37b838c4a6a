#version 460
// features: shaderInt64 shaderSubgroupExtendedTypes
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_arithmetic : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_shader_subgroup_extended_types_int64 : require
layout(binding = 0) buffer Storage { int64_t n; };
void main() { n = subgroupAdd(n); }
