#version 460
// features: shaderSubgroupClock
#extension GL_ARB_shader_clock : require
layout(binding = 0) buffer Storage { uvec2 time; };
void main() { time = clock2x32ARB(); }
