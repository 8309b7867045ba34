/* Text, files, processes and messages, as Windows has them. */
#include "launcher.h"

#include <stdarg.h>

Text format(Text pattern, ...) {
  va_list values;
  va_start(values, pattern);
  size_t size = _vscwprintf(pattern, values) + 1;
  va_end(values);
  wchar_t *text = calloc(size, sizeof *text);
  va_start(values, pattern);
  _vsnwprintf(text, size, pattern, values);
  va_end(values);
  return text;
}

_Noreturn void fail(Text message) {
  if (WINDOWED) {
    MessageBoxW(NULL, message, L"Watertight", MB_ICONERROR | MB_SETFOREGROUND);
  } else {
    char bytes[8192] = "";
    WideCharToMultiByte(CP_UTF8, 0, message, -1, bytes, sizeof bytes - 1, NULL, NULL);
    fprintf(stderr, "watertight: %s\n", bytes);
  }
  exit(1);
}

Text parent(Text path) {
  Text last = wcsrchr(path, L'\\');
  return format(L"%.*ls", last ? (int)(last - path) : 0, path);
}

bool exists(Text path) { return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES; }

/* The name alone, or NULL. */
Text first_match(Text folder, Text pattern) {
  WIN32_FIND_DATAW found;
  HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &found);
  if (search == INVALID_HANDLE_VALUE) return NULL;
  FindClose(search);
  return _wcsdup(found.cFileName);
}

void for_each_match(Text folder, Text pattern, void (*visit)(Text path)) {
  WIN32_FIND_DATAW found;
  HANDLE search = FindFirstFileW(format(L"%ls\\%ls", folder, pattern), &found);
  if (search == INVALID_HANDLE_VALUE) return;
  do {
    if (wcscmp(found.cFileName, L".") && wcscmp(found.cFileName, L"..")) {
      visit(format(L"%ls\\%ls", folder, found.cFileName));
    }
  } while (FindNextFileW(search, &found));
  FindClose(search);
}

void remove_tree(Text path) {
  DWORD attributes = GetFileAttributesW(path);
  if (attributes == INVALID_FILE_ATTRIBUTES) return;
  if (attributes & FILE_ATTRIBUTE_DIRECTORY) {
    if (!(attributes & FILE_ATTRIBUTE_REPARSE_POINT)) for_each_match(path, L"*", remove_tree);
    RemoveDirectoryW(path);
  } else {
    /* Java makes its archives read-only. */
    SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
    DeleteFileW(path);
  }
}

/* As much of the end of a UTF-8 file as fits a message box. Empty if there is no such file. */
Text read_end(Text file) {
  enum { MOST = 1500 };
  char bytes[MOST];
  wchar_t *text = calloc(MOST + 1, sizeof *text);
  FILE *in = _wfopen(file, L"rb");
  if (!in) return text;
  if (fseek(in, -MOST, SEEK_END)) rewind(in);
  MultiByteToWideChar(CP_UTF8, 0, bytes, fread(bytes, 1, MOST, in), text, MOST);
  fclose(in);
  return text;
}

static bool fits_code_page(Text text) {
  BOOL lost = FALSE;
  if (GetACP() != CP_UTF8) {
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text, -1, NULL, 0, NULL, &lost);
  }
  return !lost;
}

/* Java reads its own options, and finds its own files, in the system's code page. */
Text usable_by_java(Text folder) {
  if (fits_code_page(folder)) return folder;
  fail(format(L"Java cannot work in %ls, whose name has letters that are not of this system's "
              L"language. Move it to a folder with a plain name.", folder));
}

/* The user's own folder cannot be moved, but it usually has a short name in plain letters. */
Text short_if_needed(Text folder) {
  wchar_t name[MAX_PATH] = L"";
  DWORD length = fits_code_page(folder) ? 0 : GetShortPathNameW(folder, name, MAX_PATH);
  return length > 0 && length < MAX_PATH ? _wcsdup(name) : folder;
}

/* Waits for the exit code. With a log, all output goes there and no console opens. */
DWORD execute(Text command_line, Text log) {
  STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
  if (log) {
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    start.hStdOutput = start.hStdError = CreateFileW(
        log, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, CREATE_ALWAYS, 0, NULL);
  } else {
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  }
  PROCESS_INFORMATION process;
  if (!CreateProcessW(NULL, _wcsdup(command_line), NULL, NULL, TRUE, log ? CREATE_NO_WINDOW : 0,
                      NULL, NULL, &start, &process)) {
    DWORD error = GetLastError();
    wchar_t reason[512] = L"";
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, NULL, error, 0,
                   reason, ARRAYSIZE(reason), NULL);
    fail(format(L"Java could not be started. %ls", reason));
  }
  if (log) CloseHandle(start.hStdOutput);
  DWORD status = 1;
  WaitForSingleObject(process.hProcess, INFINITE);
  GetExitCodeProcess(process.hProcess, &status);
  CloseHandle(process.hThread);
  CloseHandle(process.hProcess);
  return status;
}
