// Compiles a WGSL file on Dawn. If there is a cases.bin, it also answers that, as shaders.c does for SPIR-V.
// The arguments are the folder in which the npm package webgpu is installed, and the file.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [folder, file] = process.argv.slice(2);
const { create, globals } = await import(pathToFileURL(createRequire(path.resolve(folder, 'index.js')).resolve('webgpu')));
const gpu = create(['backend=vulkan']);
const device = await (await gpu.requestAdapter()).requestDevice();

const module = device.createShaderModule({ code: fs.readFileSync(file, 'utf8') });
const { messages } = await module.getCompilationInfo();
for (const m of messages) console.log(`${file}:${m.lineNum}: ${m.message}`);

async function answer(questions, out) {
  const [batch, group, questionSize, answerSize] = [1 << 16, 64, 48, 64];
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = globals.GPUBufferUsage;
  const input = device.createBuffer({ size: batch * questionSize, usage: STORAGE | COPY_DST });
  const output = device.createBuffer({ size: batch * answerSize, usage: STORAGE | COPY_SRC });
  const mapped = device.createBuffer({ size: batch * answerSize, usage: MAP_READ | COPY_DST });
  const pipeline = await device.createComputePipelineAsync({ layout: 'auto', compute: { module } });
  const entries = [input, output].map((buffer, binding) => ({ binding, resource: { buffer } }));
  const bindings = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  for (let at = 0; at < questions.length; at += input.size) {
    const some = questions.subarray(at, at + input.size);
    device.queue.writeBuffer(input, 0, some);
    const commands = device.createCommandEncoder();
    const pass = commands.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, bindings);
    pass.dispatchWorkgroups(batch / group);
    pass.end();
    commands.copyBufferToBuffer(output, 0, mapped, 0, mapped.size);
    device.queue.submit([commands.finish()]);
    await mapped.mapAsync(globals.GPUMapMode.READ);
    fs.writeSync(out, new Uint8Array(mapped.getMappedRange()), 0, some.length / questionSize * answerSize);
    mapped.unmap();
  }
}

if (messages.length === 0 && fs.existsSync('cases.bin')) {
  await answer(fs.readFileSync('cases.bin'), fs.openSync('answers.bin', 'w'));
}
globalThis.gpu = gpu; // Dawn must not be collected while its device is in use
process.exit(messages.length === 0 ? 0 : 1);
