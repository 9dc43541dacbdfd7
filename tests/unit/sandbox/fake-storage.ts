/** Web Storage as WebKit counts it: two bytes a character. Items are its only enumerable keys. */
export function fakeStorage(quotaBytes = Infinity) {
  const storage = Object.create({
    quotaBytes,
    usedBytes: () => Object.entries(storage).reduce((sum, item) => sum + bytesOf(...item), 0),
    getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
    removeItem: (key) => void Reflect.deleteProperty(storage, key),
    setItem(key, text) {
      const growth = bytesOf(key, text) - (key in storage ? bytesOf(key, storage[key]) : 0);
      if (growth > 0 && storage.usedBytes() + growth > storage.quotaBytes) {
        throw new DOMException('Full', 'QuotaExceededError');
      }
      storage[key] = text;
    },
    setQuota: (bytes) => void (Object.getPrototypeOf(storage).quotaBytes = bytes),
  });
  return storage;
}

const bytesOf = (key, text) => 2 * (key.length + text.length);
