#version 460
// features: tessellationShader
layout(vertices = 3) out;
void main() { gl_TessLevelOuter[gl_InvocationID] = 1.0; }
