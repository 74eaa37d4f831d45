#include <d3dcompiler.h>
#include <windows.h>

#include <cstdio>
#include <string>
#include <vector>

// Runs Microsoft's compilers under Wine, with warnings as errors:
//   compile.exe ps_5_0|ps_3_0|2018|2021|16-bit FILE...
// The first two go to FXC, which writes FILE.dxbc; the others are HLSL versions for DXC, and its
// true 16-bit types.
namespace {

// As much of DXC's COM interfaces as is called, since MinGW has no dxcapi.h.
struct DxcBuffer {
  const void* text;
  SIZE_T size;
  UINT encoding;
};

struct DxcResult : IUnknown {
  virtual HRESULT GetStatus(HRESULT* status) = 0;
  virtual HRESULT GetResult(ID3DBlob** code) = 0;
  virtual HRESULT GetErrorBuffer(ID3DBlob** messages) = 0;
};

struct DxcCompiler : IUnknown {
  virtual HRESULT Compile(const DxcBuffer* source, const wchar_t** arguments, UINT32 count,
                          void* includer, REFIID wanted, DxcResult** result) = 0;
};

GUID guid(const wchar_t* text) {
  GUID parsed{};
  IIDFromString(text, &parsed);
  return parsed;
}

template <typename Function>
Function load(const char* library, const char* name) {
  const FARPROC found = GetProcAddress(LoadLibraryA(library), name);
  if (found == nullptr) {
    std::printf("cannot load %s from %s\n", name, library);
    std::exit(2);
  }
  return reinterpret_cast<Function>(reinterpret_cast<void*>(found));
}

void write(std::FILE* file, ID3DBlob* blob) {
  if (blob != nullptr) std::fwrite(blob->GetBufferPointer(), 1, blob->GetBufferSize(), file);
}

std::string read(const std::string& path) {
  std::string text;
  std::FILE* file = std::fopen(path.c_str(), "rb");
  for (int c = 0; (c = std::fgetc(file)) != EOF;) text += static_cast<char>(c);
  std::fclose(file);
  return text;
}

bool fxc(const std::string& profile, const std::string& path) {
  // Under its own name, Wine's imitation would be loaded.
  static const auto compile = load<pD3DCompile>("microsoft_fxc.dll", "D3DCompile");
  const std::string text = read(path);
  ID3DBlob* code = nullptr;
  ID3DBlob* messages = nullptr;
  const HRESULT status =
      compile(text.data(), text.size(), path.c_str(), nullptr, nullptr, "main", profile.c_str(),
              D3DCOMPILE_WARNINGS_ARE_ERRORS, 0, &code, &messages);
  write(stdout, messages);
  std::FILE* file = std::fopen((path + ".dxbc").c_str(), "wb");
  write(file, code);
  std::fclose(file);
  return status == S_OK;
}

bool dxc(const std::string& version, const std::string& path) {
  using Create = HRESULT (*)(REFCLSID, REFIID, DxcCompiler**);
  static const auto create = load<Create>("dxcompiler.dll", "DxcCreateInstance");
  DxcCompiler* compiler = nullptr;
  create(guid(L"{73E22D93-E6CE-47F3-B5BF-F0664F39C1B0}"),
         guid(L"{228B4687-5A6A-4730-900C-9702B2203F54}"), &compiler);
  const std::string text = read(path);
  const DxcBuffer source{text.data(), text.size(), CP_UTF8};
  const std::wstring year(version.begin(), version.end());
  std::vector<const wchar_t*> arguments{L"-T", L"ps_6_0", L"-WX", L"-HV", year.c_str()};
  if (version == "16-bit") arguments = {L"-T", L"ps_6_2", L"-WX", L"-enable-16bit-types"};
  DxcResult* result = nullptr;
  compiler->Compile(&source, arguments.data(), static_cast<UINT32>(arguments.size()), nullptr,
                    guid(L"{CEDB484A-D4E9-445A-B991-CA21CA157DC2}"), &result);
  HRESULT status = E_FAIL;
  ID3DBlob* messages = nullptr;
  result->GetStatus(&status);
  result->GetErrorBuffer(&messages);
  write(stdout, messages);
  return status == S_OK;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string target = argc > 1 ? argv[1] : "";
  int failures = argc > 2 ? 0 : 1;
  for (int i = 2; i < argc; ++i) {
    if (target.starts_with("ps_") ? fxc(target, argv[i]) : dxc(target, argv[i])) continue;
    std::printf("%s does not compile\n", argv[i]);
    ++failures;
  }
  return failures == 0 ? 0 : 1;
}
