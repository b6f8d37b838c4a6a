#version 460
// features: shaderDrawParameters
void main() { gl_Position = vec4(gl_BaseVertex + gl_DrawID); }
