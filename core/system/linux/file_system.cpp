#include "system/file_system.h"

#include <acl/libacl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <QFile>
#include <array>
#include <map>
#include <memory>

namespace rosterfront {
namespace {

using NativeList = std::unique_ptr<std::remove_pointer_t<acl_t>, decltype(&acl_free)>;
/// The kind of an entry, and the user or group that it names.
using Grantee = std::pair<acl_tag_t, id_t>;
/// With rights as the three bits of a mode.
using AccessList = std::map<Grantee, unsigned>;

constexpr Grantee toOwner{ACL_USER_OBJ, 0};
constexpr Grantee toGroup{ACL_GROUP_OBJ, 0};
constexpr Grantee toOthers{ACL_OTHER, 0};
constexpr Grantee accessMask{ACL_MASK, 0};
constexpr std::array<acl_perm_t, 3> everyRight{ACL_READ, ACL_WRITE, ACL_EXECUTE};

std::error_code lastSystemError() {
    return {errno, std::generic_category()};
}

bool isNamed(acl_tag_t kind) {
    return kind == ACL_USER || kind == ACL_GROUP;
}

AccessList entriesOf(const NativeList& native) {
    AccessList list;
    acl_entry_t entry = nullptr;
    for (int which = ACL_FIRST_ENTRY; acl_get_entry(native.get(), which, &entry) == 1;
         which = ACL_NEXT_ENTRY) {
        Grantee grantee;
        acl_get_tag_type(entry, &grantee.first);
        if (void* id = isNamed(grantee.first) ? acl_get_qualifier(entry) : nullptr) {
            grantee.second = *static_cast<id_t*>(id);
            acl_free(id);
        }
        acl_permset_t rights = nullptr;
        acl_get_permset(entry, &rights);
        for (acl_perm_t right : everyRight) list[grantee] |= acl_get_perm(rights, right) == 1 ? right : 0;
    }
    return list;
}

NativeList nativeOf(const AccessList& list) {
    acl_t native = acl_init(static_cast<int>(list.size()));
    for (const auto& [grantee, granted] : list) {
        acl_entry_t entry = nullptr;
        acl_permset_t rights = nullptr;
        acl_create_entry(&native, &entry);
        acl_set_tag_type(entry, grantee.first);
        if (isNamed(grantee.first)) acl_set_qualifier(entry, &grantee.second);
        acl_get_permset(entry, &rights);
        acl_add_perm(rights, granted);
    }
    return {native, acl_free};
}

/// Names the old owners in the list. The new group gets only what all of its members had anyway.
void moveToNewOwners(AccessList& list, const struct stat& old, const struct stat& now) {
    if (const auto mask = list.extract(accessMask))
        for (auto& [grantee, rights] : list)
            if (grantee != toOwner && grantee != toOthers) rights &= mask.mapped();
    if (now.st_uid != old.st_uid) list[{ACL_USER, old.st_uid}] = list[toOwner];
    if (now.st_gid != old.st_gid) {
        unsigned least = list[toOthers];
        for (const auto& [grantee, rights] : list)
            if (grantee.first == ACL_GROUP || grantee == toGroup) least &= rights;
        list[{ACL_GROUP, old.st_gid}] |= std::exchange(list[toGroup], least);
    }
    // Under an empty mask, Linux would pass over the list.
    unsigned widest = list[toOthers];
    for (const auto& [grantee, rights] : list)
        if (grantee != toOwner && grantee != toOthers) widest |= rights;
    list[accessMask] = widest;
}

}  // namespace

std::error_code passOnAccess(const QString& replaced, QFileDevice& file) {
    const QByteArray name = QFile::encodeName(replaced);
    struct stat old {};
    if (stat(name.constData(), &old) != 0) return errno == ENOENT ? std::error_code() : lastSystemError();
    // Only the superuser can give a file away, and only a member can give it to a group.
    for (uid_t owner : {old.st_uid, static_cast<uid_t>(-1)})
        if (fchown(file.handle(), owner, old.st_gid) == 0) break;
    struct stat now {};
    if (fstat(file.handle(), &now) != 0) return lastSystemError();

    if (const NativeList native{acl_get_file(name.constData(), ACL_TYPE_ACCESS), acl_free}) {
        AccessList list = entriesOf(native);
        if (now.st_uid != old.st_uid || now.st_gid != old.st_gid) moveToNewOwners(list, old, now);
        // Even a plain list is set: the new file has inherited its folder's.
        if (acl_set_fd(file.handle(), nativeOf(list).get()) == 0) return {};
        if (acl_equiv_mode(native.get(), nullptr) != 0) return lastSystemError();
    }
    if (errno != ENOTSUP && errno != ENOSYS) return lastSystemError();
    // The drive has no access lists, and QSaveFile has copied the mode.
    const mode_t both = old.st_mode & (old.st_mode >> 3) & S_IRWXO;
    if (now.st_gid != old.st_gid) fchmod(file.handle(), (old.st_mode & S_IRWXU) | both << 3 | both);
    return {};
}

void keepPrivate(QFileDevice& file) {
    file.setPermissions(QFileDevice::ReadOwner | QFileDevice::WriteOwner);
}

void keepFolderPrivate(const QString& folder) {
    QFile::setPermissions(folder, QFileDevice::ReadOwner | QFileDevice::WriteOwner | QFileDevice::ExeOwner);
}

std::error_code syncToDisk(QFileDevice& file) {
    // Some drives cannot be asked.
    return fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP ? std::error_code()
                                                                            : lastSystemError();
}

/// Here, an open file can be replaced.
std::error_code awaitReplaceable(const QString& /*path*/) {
    return {};
}

bool hasHardLinks(const QString& path) {
    struct stat facts {};
    return stat(QFile::encodeName(path).constData(), &facts) == 0 && facts.st_nlink > 1;
}

void hideDotFile(const QString& /*path*/) {}

}  // namespace rosterfront
