// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";

/// A community's badges. A Farcaster account is awarded each of them at most once.
contract BrenBadge is ERC1155, AccessControl {
    bytes32 public constant MINTER_ROLE = keccak256("MINTER_ROLE");

    mapping(uint256 id => mapping(uint256 fid => bool)) public isAwarded;

    event Awarded(uint256 indexed id, uint256 indexed fid, address indexed to);

    error AdminRequired();
    error AlreadyAwarded(uint256 id, uint256 fid);

    constructor(string memory metadataUri, address admin) ERC1155(metadataUri) {
        if (admin == address(0)) revert AdminRequired();
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
    }

    function award(uint256 id, uint256 fid, address to) external onlyRole(MINTER_ROLE) {
        if (isAwarded[id][fid]) revert AlreadyAwarded(id, fid);
        isAwarded[id][fid] = true;
        emit Awarded(id, fid, to);
        _mint(to, id, 1, "");
    }

    function setURI(string calldata metadataUri) external onlyRole(DEFAULT_ADMIN_ROLE) {
        _setURI(metadataUri);
    }

    function supportsInterface(bytes4 interfaceId) public view override(ERC1155, AccessControl) returns (bool) {
        return super.supportsInterface(interfaceId);
    }
}
