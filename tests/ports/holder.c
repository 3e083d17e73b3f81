/* Usage: holder r|w FILE COMMAND. Runs the command while it has the file open, as an emulator
 * would. Others may only read the file, or write it too. */
#include <stdlib.h>
#include <windows.h>

int main(void)
{
    int argc;
    wchar_t **argv = CommandLineToArgvW(GetCommandLineW(), &argc);
    DWORD shared = FILE_SHARE_READ | (argc > 1 && argv[1][0] == 'w' ? FILE_SHARE_WRITE : 0), status;
    STARTUPINFOW start = {sizeof start};
    PROCESS_INFORMATION child;

    if (argc != 4 ||
        CreateFileW(argv[2], GENERIC_READ, shared, NULL, OPEN_EXISTING, 0, NULL) ==
            INVALID_HANDLE_VALUE ||
        !CreateProcessW(NULL, argv[3], NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        return 99;
    WaitForSingleObject(child.hProcess, INFINITE);
    return GetExitCodeProcess(child.hProcess, &status) ? (int)status : 99;
}
