#include "system/file_system.h"

#include <windows.h>

#include <io.h>
#include <sddl.h>

#include <QDir>
#include <memory>
#include <vector>

namespace rosterfront {
namespace {

/// Empty where a call failed.
using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;
using LocalMemory = std::unique_ptr<void, decltype(&LocalFree)>;

constexpr DWORD sharedWithAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

std::error_code lastSystemError() {
    return {static_cast<int>(GetLastError()), std::system_category()};
}

Handle owned(HANDLE handle) {
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

/// In the form that has no limit of 260 letters.
std::wstring nativeName(const QString& path) {
    const QString name = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    if (name.startsWith(uR"(\\?\)")) return name.toStdWString();
    return (name.startsWith(uR"(\\)") ? uR"(\\?\UNC)"_qs + name.mid(1) : uR"(\\?\)"_qs + name).toStdWString();
}

Handle openExisting(const QString& path, DWORD access, DWORD sharing = sharedWithAll) {
    return owned(CreateFileW(nativeName(path).c_str(), access, sharing, nullptr, OPEN_EXISTING,
                             FILE_FLAG_BACKUP_SEMANTICS, nullptr));
}

HANDLE handleOf(const QFileDevice& file) {
    return reinterpret_cast<HANDLE>(_get_osfhandle(file.handle()));
}

bool setSecurity(const QFileDevice& file, SECURITY_INFORMATION part, PSECURITY_DESCRIPTOR security) {
    const DWORD access = part == OWNER_SECURITY_INFORMATION ? WRITE_OWNER : WRITE_DAC;
    const Handle reopened = owned(ReOpenFile(handleOf(file), access, sharedWithAll, 0));
    return reopened && SetKernelObjectSecurity(reopened.get(), part, security);
}

/// Whether a new file in the same folder would get the same list.
bool isAllInherited(PSECURITY_DESCRIPTOR security) {
    BOOL isPresent = FALSE;
    BOOL isDefault = FALSE;
    ACL* list = nullptr;
    if (!GetSecurityDescriptorDacl(security, &isPresent, &list, &isDefault) || !isPresent || !list)
        return true;
    for (DWORD index = 0; index < list->AceCount; ++index)
        if (void* entry = nullptr;
            GetAce(list, index, &entry) && (static_cast<ACE_HEADER*>(entry)->AceFlags & INHERITED_ACE) == 0)
            return false;
    return true;
}

/// All rights for this user and the system, also to what is made in a folder, and none from above.
LocalMemory privateSecurity() {
    HANDLE opened = nullptr;
    OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &opened);
    const Handle token = owned(opened);
    struct {
        TOKEN_USER head;
        BYTE room[SECURITY_MAX_SID_SIZE];
    } user{};
    DWORD size = 0;
    wchar_t* name = nullptr;
    PSECURITY_DESCRIPTOR security = nullptr;
    if (GetTokenInformation(token.get(), TokenUser, &user, sizeof user, &size) &&
        ConvertSidToStringSidW(user.head.User.Sid, &name)) {
        const LocalMemory nameMemory(name, LocalFree);
        const std::wstring text = L"D:P(A;OICI;FA;;;SY)(A;OICI;FA;;;" + std::wstring(name) + L")";
        ConvertStringSecurityDescriptorToSecurityDescriptorW(text.c_str(), SDDL_REVISION_1, &security,
                                                             nullptr);
    }
    return {security, LocalFree};
}

}  // namespace

std::error_code passOnAccess(const QString& replaced, QFileDevice& file) {
    if (!QFileInfo::exists(replaced)) return {};
    const Handle old = openExisting(replaced, READ_CONTROL);
    if (!old) return lastSystemError();
    constexpr SECURITY_INFORMATION parts = OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION;
    DWORD size = 0;
    GetKernelObjectSecurity(old.get(), parts, nullptr, 0, &size);
    // The drive has no access lists.
    if (size == 0) return {};
    std::vector<std::byte> security(size);
    if (!GetKernelObjectSecurity(old.get(), parts, security.data(), size, &size)) return lastSystemError();

    // A shared folder may let its users change files, but not their lists.
    if (!setSecurity(file, DACL_SECURITY_INFORMATION, security.data())) {
        const std::error_code failure = lastSystemError();
        if (!isAllInherited(security.data())) return failure;
    }
    // Only an administrator can give a file away. The list names the old owner in any case.
    setSecurity(file, OWNER_SECURITY_INFORMATION, security.data());
    return {};
}

void keepPrivate(QFileDevice& file) {
    if (const LocalMemory security = privateSecurity())
        setSecurity(file, DACL_SECURITY_INFORMATION, security.get());
}

void keepFolderPrivate(const QString& folder) {
    if (const LocalMemory security = privateSecurity())
        SetFileSecurityW(nativeName(folder).c_str(), DACL_SECURITY_INFORMATION, security.get());
}

std::error_code syncToDisk(QFileDevice& file) {
    if (FlushFileBuffers(handleOf(file))) return {};
    // Some drives cannot be asked.
    const std::error_code failure = lastSystemError();
    return failure.value() == ERROR_INVALID_FUNCTION || failure.value() == ERROR_NOT_SUPPORTED
               ? std::error_code()
               : failure;
}

std::error_code awaitReplaceable(const QString& path) {
    constexpr int attempts = 20;
    constexpr DWORD pauseInMilliseconds = 50;
    for (int attempt = 1; !openExisting(path, GENERIC_READ, 0) && GetLastError() == ERROR_SHARING_VIOLATION;
         ++attempt) {
        if (attempt == attempts) return lastSystemError();
        Sleep(pauseInMilliseconds);
    }
    return {};
}

bool hasHardLinks(const QString& path) {
    const Handle file = openExisting(path, 0);
    BY_HANDLE_FILE_INFORMATION facts{};
    return file && GetFileInformationByHandle(file.get(), &facts) && facts.nNumberOfLinks > 1;
}

void hideDotFile(const QString& path) {
    SetFileAttributesW(nativeName(path).c_str(), FILE_ATTRIBUTE_HIDDEN);
}

}  // namespace rosterfront
