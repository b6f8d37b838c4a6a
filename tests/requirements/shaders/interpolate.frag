#version 460
// features: sampleRateShading
layout(location = 0) out vec4 color;
layout(location = 0) in vec4 shade;
void main() { color = interpolateAtCentroid(shade); }
