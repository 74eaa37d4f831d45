/**
 * The columns that host/verify/page/packer.hpp describes.
 * @param {Packed} data
 */
export async function unpack({ packed, count }) {
  const stream = new Blob([Uint8Array.from(atob(packed), (it) => it.charCodeAt(0))]).stream();
  const inflated = new Response(stream.pipeThrough(new DecompressionStream("deflate")));
  const planes = new Uint8Array(await inflated.arrayBuffer());
  const number = new DataView(new ArrayBuffer(8));
  return Array.from({ length: planes.length / (8 * count) }, (_, column) =>
    Float64Array.from({ length: count }, (_, row) => {
      for (let i = 0; i < 8; ++i) number.setUint8(i, planes[(8 * column + i) * count + row]);
      return number.getFloat64(0, true);
    }),
  );
}

/**
 * The components of each row.
 * @param {Float64Array[]} columns @param {Vector} vector
 */
export const rowsOf = (columns, vector) =>
  Array.from(columns[0], (_, row) => vector.map((index) => columns[index][row]));
