#version 460
// features: shaderFloat16 shaderSubgroupExtendedTypes
// vulkan: 1.1
#extension GL_KHR_shader_subgroup_vote : require
#extension GL_EXT_shader_explicit_arithmetic_types_float16 : require
#extension GL_EXT_shader_subgroup_extended_types_float16 : require
layout(binding = 0) buffer Storage { vec2 x; bool same; };
void main() { same = subgroupAllEqual(f16vec2(x) * 2.0hf); }
