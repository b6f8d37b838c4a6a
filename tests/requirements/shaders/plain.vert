#version 460
// features: none
layout(location = 0) out vec4 shade;
void main() { gl_Position = shade = vec4(gl_VertexIndex); }
