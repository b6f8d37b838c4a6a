#version 460
// features: shaderDeviceClock
#extension GL_EXT_shader_realtime_clock : require
layout(binding = 0) buffer Storage { uvec2 time; };
void main() { time = clockRealtime2x32EXT(); }
